package dev.newsmill.corpus.scan;

/**
 * How much to read: all for a job, and the first rows of the first files for a preview.
 *
 * @param spillBytes how much of a tar archive is unpacked at a time
 */
record ReadLimit(long rowsPerFile, long files, long rows, long characters, long spillBytes) {
  static final ReadLimit NONE =
      new ReadLimit(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);

  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_FILES = 200;
  private static final int SAMPLE_CHARACTERS = 3_000_000;
  private static final int MIN_ROWS_PER_FILE = 100;

  /** Enough to show {@code wanted} rows, and to look into several files. */
  static ReadLimit sample(int wanted, int files) {
    long rows = SAMPLE_ROWS + (long) wanted;
    return new ReadLimit(
        Math.max(MIN_ROWS_PER_FILE, SAMPLE_ROWS / files) + (long) wanted,
        SAMPLE_FILES + (long) wanted,
        rows,
        wanted > MIN_ROWS_PER_FILE ? Long.MAX_VALUE : SAMPLE_CHARACTERS,
        8 << 20);
  }

  /** How many entries of an archive to list at a time. */
  int entries() {
    return (int) Math.min(files, Integer.MAX_VALUE / 10) * 10;
  }

  boolean isReached(Tally tally) {
    return tally.get(Count.ROWS) - tally.unreadRows >= rows
        || tally.characters >= characters
        || tally.get(Count.FILES) + tally.get(Count.SKIPPED_FILES) - tally.unreadFiles >= files;
  }
}
