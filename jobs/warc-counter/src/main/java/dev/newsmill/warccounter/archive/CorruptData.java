package dev.newsmill.warccounter.archive;

/** Compressed data that cannot be unpacked. Unlike an I/O error, trying again would not help. */
final class CorruptData extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean cutShort;

  private CorruptData(String reason, boolean cutShort) {
    super(reason, null, false, false);
    this.cutShort = cutShort;
  }

  static CorruptData cutShort() {
    return new CorruptData("the file is cut short", true);
  }

  static CorruptData corrupt(String reason) {
    return new CorruptData(reason, false);
  }

  /** What was unpacked before a cut is sound; what came before corruption may not be. */
  boolean isCutShort() {
    return cutShort;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
