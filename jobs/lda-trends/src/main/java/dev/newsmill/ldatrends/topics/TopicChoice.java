package dev.newsmill.ldatrends.topics;

import dev.newsmill.Internal;
import java.util.Optional;

/**
 * How the number of topics came about.
 *
 * @param curve empty unless the number was chosen by it
 */
@Internal
public record TopicChoice(Origin origin, Optional<LikelihoodCurve> curve) {
  public static final TopicChoice OF_SETTINGS = new TopicChoice(Origin.SETTINGS, Optional.empty());
  public static final TopicChoice OF_MODEL = new TopicChoice(Origin.MODEL, Optional.empty());

  /** Who has chosen. */
  public enum Origin {
    SETTINGS,
    MODEL,
    AUTO
  }

  /** Empty if the settings' number holds, also where the articles give no ground for a choice. */
  public Optional<Integer> topics() {
    return curve.filter(it -> !it.isFlat()).map(LikelihoodCurve::chosen);
  }
}
