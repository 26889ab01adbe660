package dev.newsmill.warccounter.scan;

import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.Impostors;
import dev.newsmill.warccounter.index.AddressTable;
import dev.newsmill.warccounter.remote.SourceStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;

/** Tells tables of record addresses from web archives. */
final class TableDetector {
  private static final int FILES_JUDGED = 5;

  /** A line of a WARC or ARC header, or the zstd dictionary that holds their words. */
  private static final Pattern ARCHIVE =
      Pattern.compile("(?im)^(?:WARC-Type:|filedesc://)|\\A]\\*M\\x18");

  private TableDetector() {}

  /** An index that lies beside the archives which it describes must not be read in their place. */
  static boolean areTables(Opener opener, List<Archive> files) {
    if (files.stream().map(Archive::location).anyMatch(Impostors::isArchiveName)) {
      return false;
    }
    boolean anyTable = false;
    for (Archive file : files.stream().filter(f -> f.length() != 0).limit(FILES_JUDGED).toList()) {
      byte[] head = head(opener, file);
      if (ARCHIVE.matcher(Bytes.of(head).toString()).find()) {
        return false;
      }
      anyTable |= AddressTable.isTable(head, file.location());
    }
    return anyTable;
  }

  private static byte[] head(Opener opener, Archive file) {
    byte[] head = new byte[AddressTable.HEAD_BYTES];
    try (ByteSource source = opener.open(file);
        InputStream in = AddressTable.unpacked(new SourceStream(source))) {
      in.readNBytes(head, 0, head.length);
    } catch (IOException e) {
      // What came before the damage decides; reading the file will say what is wrong with it.
    }
    return head;
  }
}
