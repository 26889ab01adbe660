package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.topics.LikelihoodCurve;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The report's section on why {@code --topics auto} took its number. */
record ChoiceSection(LikelihoodCurve curve) {
  /** For the terminal too. */
  String reason() {
    int chosen = curve.chosen();
    if (curve.isFlat()) {
      return "No number of topics predicts the held-out articles better than one topic does.";
    }
    return String.format(
        Locale.ROOT,
        "Chose %d topics: doubling them up to there gains %.2f nats a token on held-out articles, and doubling them again %.2f. %s",
        chosen,
        curve.gainTo(chosen),
        curve.gainTo(2 * chosen),
        curve.hasClearElbow()
            ? "More topics add little."
            : "This is the sharpest bend, but more topics would still tell finer stories apart.");
  }

  Report.Section section() {
    double base = curve.byTopics().firstEntry().getValue();
    List<Block.Point> points = new ArrayList<>();
    curve
        .byTopics()
        .forEach(
            (topics, likelihood) ->
                points.add(
                    new Block.Point(
                        topics.toString(),
                        likelihood - base,
                        String.format(
                            Locale.ROOT,
                            "%s: %+.3f nats a token",
                            Numbers.count(topics, "topic"),
                            likelihood - base))));
    return new Report.Section(
        "How many topics",
        reason() + " topic_counts.csv has the scores.",
        Block.Chart.curve(
            "How much better than one topic each number predicts held-out words",
            points,
            curve.isFlat() ? "" : Integer.toString(curve.chosen())));
  }
}
