package dev.newsmill.warccounter.archive;

import java.util.Map;

/** Says what a file that does not open with a record seems to be instead. */
final class Impostors {
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\u0003\u0004",
          "a zip or WACZ file, which must be unpacked first",
          "BZh",
          "a bzip2 file, which must be unpacked first",
          "\u00fd7zXZ",
          "an xz file, which must be unpacked first",
          GzipUnpacker.MAGIC,
          "a file gzipped twice, which must be unpacked once",
          "version https://git-lfs",
          "a Git LFS pointer in place of the file");

  private Impostors() {}

  static String describe(Bytes head) {
    return "not a WARC, ARC or WET record: " + guess(head);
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
    String text = new Bytes(head.array, head.from, Math.min(head.to, head.from + 500)).toString();
    return text.replace("\uFEFF", "").stripLeading().startsWith("<")
        ? "it looks like an HTML or XML page, such as an error page"
        : "the file opens with something else";
  }
}
