package dev.newsmill.warccounter.archive;

/** Compressed data that cannot be unpacked. Unlike an I/O error, trying again would not help. */
final class Damage extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean cutShort;

  private Damage(String reason, boolean cutShort) {
    super(reason, null, false, false);
    this.cutShort = cutShort;
  }

  static Damage cutShort() {
    return new Damage("the file is cut short", true);
  }

  static Damage corrupt(String reason) {
    return new Damage(reason, false);
  }

  /** What was unpacked before a cut is sound; what came before corruption may not be. */
  boolean isCutShort() {
    return cutShort;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
