package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import java.io.Serializable;

/**
 * When articles are one story. Two articles' score is their similarity times a Gaussian of the days
 * between them, and two groups join if the mean score between them reaches the threshold.
 *
 * @param days the Gaussian's standard deviation
 */
@Internal
public record StoryRule(double threshold, int days) implements Serializable {
  /** In place of a day. Such an article is as near to every day as can be. */
  public static final int UNDATED = Integer.MAX_VALUE;

  private static final int DEVIATIONS_TO_NOTHING = 4;

  /** After this many days with no article, nothing can join a story. */
  public int quietDays() {
    return DEVIATIONS_TO_NOTHING * days + 1;
  }

  /**
   * The mean of the Gaussian over two groups, from their mean days and their variances together.
   */
  double decay(double daysApart, double variance) {
    double spread = (double) days * days + variance;
    return days / Math.sqrt(spread) * StrictMath.exp(-daysApart * daysApart / (2 * spread));
  }
}
