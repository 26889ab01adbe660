package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.report.Numbers;
import dev.newsmill.text.TextRules;
import java.util.List;

/** A schedule may repeat the options that trained a model, but must not seem to change it. */
final class ModelOptions {
  private ModelOptions() {}

  static void requireAgreement(TopicModel model, TrendSettings settings, List<String> stopWords) {
    TextRules rules = model.vocabulary().rules();
    if (settings.topicsGiven() && settings.topics() != model.topicCount()) {
      throw disagreement("--topics", Numbers.count(model.topicCount(), "topic"));
    }
    if (settings.text().language().filter(asked -> asked != rules.language()).isPresent()) {
      throw disagreement("--language", "the language " + rules.language().code());
    }
    List<String> asStored =
        rules.version() == 1 ? TextRules.wordsOf(String.join("\n", stopWords)) : stopWords;
    if (!stopWords.isEmpty() && !asStored.equals(rules.stopWords())) {
      throw disagreement("--stop-words", "other stop words");
    }
  }

  private static UserError disagreement(String flag, String fact) {
    return new UserError(
        "The model was trained with %s. Leave out %s, or train anew without --model."
            .formatted(fact, flag));
  }
}
