package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.settings.Settings;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.terms.Terms;

/** What to count, and how to go about it. */
public record CounterSettings(Question question, long splitSize) {
  static CounterSettings read(Settings settings) {
    if (settings.texts("input").isEmpty()) {
      throw new UserError(
          "No input was named. Add --input with a web archive, or a folder of them.");
    }
    Question question =
        new Question(
            Terms.parse(settings.texts("terms"), settings.choice("match", Match.class)),
            DateRange.read(settings),
            settings.choice("period", Period.class),
            (int) settings.size("max-page-size", "1KiB", "256MiB"),
            settings.number("examples", 0, 100),
            settings.number("seed"));
    return new CounterSettings(question, settings.size("split-size", "1KiB", "1TiB"));
  }
}
