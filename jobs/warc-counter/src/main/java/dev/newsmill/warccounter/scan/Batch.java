package dev.newsmill.warccounter.scan;

import dev.newsmill.Digests;
import dev.newsmill.warccounter.archive.Span;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The work of one task: a span of one large file, some small files whole, or one file to fetch.
 *
 * @param startIsKnown whether a record is known to begin at the span's start
 */
public record Batch(List<Archive> archives, Span span, boolean startIsKnown)
    implements Serializable {
  private static final int WANTED_BATCHES = 32;
  private static final long SMALLEST_SPLIT = 8 << 20;

  /** What it costs to open a file, in bytes that could be read meanwhile. */
  private static final long COST_OF_OPENING = 128 << 10;

  /**
   * The plan does not depend on the cores, so a rerun on any cluster finds its finished batches.
   */
  public static List<Batch> plan(List<Archive> archives, long largestSplit) {
    long total = archives.stream().mapToLong(archive -> Math.max(0, archive.length())).sum();
    long split = Math.min(largestSplit, Math.max(SMALLEST_SPLIT, total / WANTED_BATCHES + 1));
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

  boolean isOnTheWeb() {
    return archives.get(0).isOnTheWeb();
  }

  public String id() {
    return Digests.id(toString());
  }
}
