package dev.newsmill.entitygraph.index;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;

/** Some of the wiki's links, in memory. */
public final class Links {
  private static final long[] NONE = {};

  private final LongObjectHashMap<long[]> targets;

  Links(LongObjectHashMap<long[]> targets) {
    this.targets = targets;
  }

  /** In ascending order. */
  public long[] from(long source) {
    return targets.getOrDefault(source, NONE);
  }

  public boolean has(long source, long target) {
    return Arrays.binarySearch(from(source), target) >= 0;
  }
}
