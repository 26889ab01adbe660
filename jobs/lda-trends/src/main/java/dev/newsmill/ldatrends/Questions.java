package dev.newsmill.ldatrends;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.facets.FacetField;
import dev.newsmill.settings.Settings;
import dev.newsmill.terms.MatchMode;
import dev.newsmill.terms.TermGroups;
import java.util.Optional;

/**
 * What a run is asked beyond topics, their timeline and bursts.
 *
 * @param choosesTopics whether it is to choose the number of topics
 * @param maxValues the most values of {@code by} that are told apart
 */
@Internal
public record Questions(
    boolean choosesTopics,
    Optional<String> labelsFile,
    Optional<TermGroups> terms,
    Optional<FacetField> by,
    int maxValues) {
  static final Questions NONE =
      new Questions(false, Optional.empty(), Optional.empty(), Optional.empty(), 0);

  static Questions read(Settings settings) {
    return new Questions(
        settings.text("topics").filter("auto"::equalsIgnoreCase).isPresent(),
        settings.text("labels"),
        Optional.of(settings.texts("terms"))
            .filter(typed -> !typed.isEmpty())
            .map(typed -> TermGroups.parse(typed, settings.choice("match", MatchMode.class))),
        settings.text("by").map(typed -> settings.choice("by", FacetField.class)),
        settings.number("max-by-values", 1, 1_000_000));
  }
}
