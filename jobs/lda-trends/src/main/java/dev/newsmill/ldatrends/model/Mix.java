package dev.newsmill.ldatrends.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A topic distribution, in whole millionths that add up to exactly one. Sums of integers do not
 * depend on the order in which tasks end.
 */
public final class Mix implements Serializable {
  public static final int WHOLE = 1_000_000;

  private static final long serialVersionUID = 1L;

  private final int[] parts;

  private Mix(int[] parts) {
    this.parts = parts;
  }

  /** In proportion to the masses. The heaviest topic takes what rounding leaves. */
  public static Mix of(double... masses) {
    double total = 0;
    int heaviest = 0;
    for (int topic = 0; topic < masses.length; topic++) {
      total += masses[topic];
      heaviest = masses[topic] > masses[heaviest] ? topic : heaviest;
    }
    int[] parts = new int[masses.length];
    int left = WHOLE;
    for (int topic = 0; topic < masses.length; topic++) {
      parts[topic] = (int) Math.round(WHOLE * masses[topic] / total);
      left -= parts[topic];
    }
    parts[heaviest] += left;
    return new Mix(parts);
  }

  public int millionths(int topic) {
    return parts[topic];
  }

  public double weight(int topic) {
    return (double) parts[topic] / WHOLE;
  }

  public List<Double> weights() {
    return IntStream.range(0, parts.length).mapToObj(this::weight).toList();
  }

  public int heaviest() {
    int heaviest = 0;
    for (int topic = 1; topic < parts.length; topic++) {
      heaviest = parts[topic] > parts[heaviest] ? topic : heaviest;
    }
    return heaviest;
  }

  /** The topics, the heaviest first. */
  public int[] ranking() {
    return IntStream.range(0, parts.length)
        .boxed()
        .sorted((a, b) -> parts[b] - parts[a])
        .mapToInt(topic -> topic)
        .toArray();
  }

  /** See {@link TopicModel#reordered}. */
  public Mix reordered(int[] order) {
    int[] moved = new int[order.length];
    Arrays.setAll(moved, topic -> parts[order[topic]]);
    return new Mix(moved);
  }
}
