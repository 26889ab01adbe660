package dev.newsmill.warccounter.archive;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * File type detection for error messages: says what a file that is not a web archive seems to be,
 * such as a zip file, a path listing or an HTML error page.
 */
public final class Impostors {
  private static final Pattern ARCHIVE_NAME =
      Pattern.compile("(?i)\\.(w?arc|wet|wat)(\\.(gz|zst))?(\\?[^\\s\"]*)?$");

  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\u0003\u0004",
          "a zip or WACZ file, which must be unpacked first",
          "BZh",
          "a bzip2 file, which must be unpacked first",
          "\u00fd7zXZ",
          "an xz file, which must be unpacked first",
          GzipDecompressor.MAGIC,
          "a file gzipped twice, which must be unpacked once",
          "version https://git-lfs",
          "a Git LFS pointer in place of the file");

  private Impostors() {}

  static String describe(Bytes head) {
    return "not a WARC, ARC or WET record: " + guess(head);
  }

  public static boolean isArchiveName(String name) {
    return ARCHIVE_NAME.matcher(name).find();
  }

  /** Whether the first line that says anything is the path of a file. */
  public static boolean isListing(Bytes head) {
    // Without the byte-order mark and the zero bytes, UTF-16 reads as ASCII.
    return opening(head)
        .replaceAll("[\\x00\uFEFF\uFFFD]", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(1)
        .anyMatch(
            line ->
                !line.matches(".*[<\\p{Cntrl}].*")
                    && (isArchiveName(line) || line.matches("\\S+\\.(gz|zst)|https?://\\S+")));
  }

  private static String opening(Bytes head) {
    return new Bytes(head.array, head.from, Math.min(head.to, head.from + 4096)).toString();
  }

  private static String guess(Bytes head) {
    if (head.length() == 0) {
      return "the file is empty";
    }
    for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
      if (head.startsWith(signature.getKey())) {
        return "it looks like " + signature.getValue();
      }
    }
    if (isListing(head)) {
      return "it looks like a listing, whose files are read only if --input names it by itself";
    }
    return opening(head).replace("\uFEFF", "").stripLeading().startsWith("<")
        ? "it looks like an HTML or XML page, such as an error page"
        : "the file opens with something else";
  }
}
