package dev.newsmill.similarity;

import dev.newsmill.Internal;
import dev.newsmill.settings.Settings;
import dev.newsmill.similarity.stories.StoryRule;
import java.util.Optional;

/**
 * The settings of {@code --stories}.
 *
 * @param takesEarlierDay whether an earlier day's output may stand in for a missing {@code
 *     previous}
 */
@Internal
public record StorySettings(
    boolean wanted, StoryRule rule, Optional<String> previous, boolean takesEarlierDay) {
  static final StorySettings OFF =
      new StorySettings(false, new StoryRule(1, 1), Optional.empty(), false);

  /** The default thresholds of words alone, and of embeddings alone, which score higher. */
  private static final double OF_WORDS = 0.19;

  private static final double OF_EMBEDDINGS = 0.5;
  private static final double MIN_THRESHOLD = 0.01;

  private enum MissingPrevious {
    FAIL,
    EARLIER
  }

  /** Takes the share of the embeddings in a score, which is 0 without a model. */
  static StorySettings read(Settings settings, double embeddingWeight) {
    String key = "story-threshold";
    double threshold =
        settings.text(key).filter("auto"::equalsIgnoreCase).isPresent()
            ? OF_WORDS + embeddingWeight * (OF_EMBEDDINGS - OF_WORDS)
            : settings.share(key);
    settings.require(
        threshold >= MIN_THRESHOLD, key, "Use auto, or a number from 0.01 to 1, such as 0.25.");
    return new StorySettings(
        isWanted(settings),
        new StoryRule(threshold, settings.number("story-days", 1, 36_500)),
        settings.text("previous"),
        settings.choice("missing-previous", MissingPrevious.class) == MissingPrevious.EARLIER);
  }

  static boolean isWanted(Settings settings) {
    return settings.isOn("stories") || settings.text("previous").isPresent();
  }
}
