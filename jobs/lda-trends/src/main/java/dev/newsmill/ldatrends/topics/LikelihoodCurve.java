package dev.newsmill.ldatrends.topics;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The held-out log-likelihood by the number of topics, from 1 up, and its elbow. On real news the
 * likelihood goes on rising into the hundreds, so its maximum would be no choice.
 */
@Internal
public record LikelihoodCurve(NavigableMap<Integer, Double> byTopics) {
  /** The curve must reach so many topics to have an elbow at 2. */
  public static final int MIN_RANGE = 4;

  /** After a clear elbow, doubling the topics gains less than this share of what it did before. */
  private static final double LEVEL_SHARE = 0.25;

  /** And before, it gains at least this share of the most that any doubling does. */
  private static final double STEEP_SHARE = 1 / 3.0;

  /** The score peaks a little after a clear elbow, so this share of the gain to it is given up. */
  private static final double TOLERANCE = 0.15;

  /** In nats a token. */
  private static final double NEGLIGIBLE_GAIN = 0.01;

  /** The number at the sharpest elbow. One that leads into level ground beats any other. */
  public int chosen() {
    Comparator<Integer> byScore = Comparator.comparingDouble(this::elbow);
    Optional<Integer> clear = scored().filter(this::isClear).max(byScore);
    if (clear.isEmpty()) {
      return scored().max(byScore).orElseThrow();
    }
    double enough = bestUpTo(clear.get()) - TOLERANCE * gainTo(clear.get());
    return scored().filter(topics -> bestUpTo(topics) >= enough).findFirst().orElseThrow();
  }

  /** Whether half and twice this number lie on the curve. */
  public boolean isScored(int topics) {
    return topics >= 2 && 2 * topics <= byTopics.lastKey();
  }

  /** How much more doubling the topics gains up to this number than from it. */
  public double elbow(int topics) {
    return gainTo(topics) - gainTo(2 * topics);
  }

  /** What doubling the topics from half this number gains. */
  public double gainTo(int topics) {
    return bestUpTo(topics) - bestUpTo(topics / 2.0);
  }

  /** Whether the curve is nearly level after the chosen number. */
  public boolean hasClearElbow() {
    return scored().anyMatch(this::isClear);
  }

  /** Whether no number of topics predicts the articles notably better than one topic. */
  public boolean isFlat() {
    return bestUpTo(byTopics.lastKey()) - bestUpTo(1) < NEGLIGIBLE_GAIN;
  }

  /** Whether the elbow may lie beyond the numbers that have a score. */
  public boolean isStillSteep() {
    boolean isAtTheEnd = !isScored(requireNonNull(byTopics.higherKey(chosen())));
    return !isFlat()
        && !hasClearElbow()
        && (isAtTheEnd || gainTo(byTopics.lastKey()) > (1 - STEEP_SHARE) * steepest());
  }

  private boolean isClear(int topics) {
    return gainTo(2 * topics) < LEVEL_SHARE * gainTo(topics)
        && gainTo(topics) > STEEP_SHARE * steepest();
  }

  private double steepest() {
    return scored().mapToDouble(this::gainTo).max().orElseThrow();
  }

  private Stream<Integer> scored() {
    return byTopics.keySet().stream().filter(this::isScored);
  }

  // It never falls, so that overfitting makes no elbow. It is linear in the logarithm in between.
  private double bestUpTo(double topics) {
    int below = requireNonNull(byTopics.floorKey((int) topics));
    double best = byTopics.headMap(below, true).values().stream().reduce(Math::max).orElseThrow();
    Map.Entry<Integer, Double> above = byTopics.higherEntry(below);
    return above == null
        ? best
        : best
            + Math.max(0, above.getValue() - best)
                * StrictMath.log(topics / below)
                / StrictMath.log((double) above.getKey() / below);
  }
}
