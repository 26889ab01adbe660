package dev.newsmill.warccounter.scan;

import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.settings.Settings;
import dev.newsmill.warccounter.archive.Span;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of work of one task: a span of one large file, some small files whole, one file to
 * fetch, or the records at some addresses.
 *
 * @param startIsKnown whether a record is known to begin at the span's start
 */
public record Batch(
    List<Archive> archives,
    Span span,
    boolean startIsKnown,
    @Internal @Nullable Addresses addresses)
    implements Serializable {
  /**
   * Where a batch's addresses are.
   *
   * @param file the one in the work folder that lists them
   * @param url that of the first record's file; empty if the files are not on the web
   */
  @Internal
  public record Addresses(String file, String url) implements Serializable {}

  private static final int WANTED_BATCHES = 32;
  private static final long MIN_SPLIT_BYTES = 8 << 20;

  /** What it costs to open a file, in bytes that could be read meanwhile. */
  private static final long COST_OF_OPENING = 128 << 10;

  @Internal
  public Batch {}

  public Batch(List<Archive> archives, Span span, boolean startIsKnown) {
    this(archives, span, startIsKnown, null);
  }

  static Batch of(Addresses addresses) {
    return new Batch(List.of(), Span.WHOLE, true, addresses);
  }

  /**
   * The plan does not depend on the cores, so a rerun on any cluster finds its finished batches.
   */
  public static List<Batch> plan(List<Archive> archives, long maxSplitBytes) {
    long total = archives.stream().mapToLong(archive -> Math.max(0, archive.length())).sum();
    long split = Math.min(maxSplitBytes, Math.max(MIN_SPLIT_BYTES, total / WANTED_BATCHES + 1));
    List<Batch> batches = new ArrayList<>();
    List<Archive> small = new ArrayList<>();
    long packed = 0;
    for (Archive archive : archives) {
      long cost = archive.isToFetch() ? split + 1 : archive.length() + COST_OF_OPENING;
      packed += cost;
      if (packed > split && !small.isEmpty()) {
        batches.add(new Batch(List.copyOf(small), Span.WHOLE, true));
        small.clear();
        packed = cost;
      }
      if (archive.length() > split) {
        batches.addAll(pieces(archive, (archive.length() - 1) / split + 1));
        packed = 0;
      } else {
        small.add(archive);
      }
    }
    if (!small.isEmpty()) {
      batches.add(new Batch(small, Span.WHOLE, true));
    }
    return batches;
  }

  /** The setting that {@link #plan} takes. */
  @Internal
  public static long readSplitSize(Settings settings) {
    return settings.size("split-size", "1KiB", "1TiB");
  }

  private static List<Batch> pieces(Archive archive, long count) {
    long size = (archive.length() - 1) / count + 1;
    List<Batch> pieces = new ArrayList<>();
    for (long start = 0; start < archive.length(); start += size) {
      long end = start + size < archive.length() ? start + size : Span.END;
      pieces.add(new Batch(List.of(archive), new Span(start, end), start == 0));
    }
    return pieces;
  }

  Batch startingAt(long knownStart) {
    return new Batch(archives, new Span(knownStart, span.end()), true);
  }

  /** A URL if the batch is on the web. */
  @Internal
  public String location() {
    return addresses == null ? archives.get(0).location() : addresses.url();
  }

  public String id() {
    return Digests.id(toString());
  }
}
