package dev.newsmill.warccounter.scan;

import dev.newsmill.UserError;
import dev.newsmill.files.SideFiles;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.Impostors;
import dev.newsmill.warccounter.remote.SourceStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A text file that names an archive on each line, such as Common Crawl's warc.paths.gz. */
final class PathListing {
  private static final int HEAD_BYTES = 4096;

  private PathListing() {}

  /** The entries; empty if the file is no listing. */
  static Optional<List<String>> read(Opener opener, Archive file) throws IOException {
    try (ByteSource source = opener.open(file)) {
      InputStream in = new BufferedInputStream(new SourceStream(source));
      byte[] head;
      try {
        in.mark(2);
        boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
        in.reset();
        in = gzipped ? new GZIPInputStream(in) : in;
        head = in.readNBytes(HEAD_BYTES);
      } catch (ZipException | EOFException e) {
        return Optional.empty(); // The scan will say what is wrong with it.
      }
      if (!Impostors.isListing(Bytes.of(head))) {
        return Optional.empty();
      }
      String text =
          SideFiles.read(new SequenceInputStream(new ByteArrayInputStream(head), in), file.name());
      return Optional.of(
          text.lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .toList());
    } catch (ZipException | EOFException e) {
      throw new UserError(
          "The listing %s is damaged or cut short. Download it again.".formatted(file.name()), e);
    }
  }
}
