package dev.newsmill.report;

import dev.newsmill.Internal;
import dev.newsmill.Json;
import java.util.List;
import java.util.Map;

/**
 * Lines over time that switch between shares and counts. A click on a period shows its headlines,
 * from the page's {@link HeadlineStore}.
 */
@Internal
public record TimeChart(String caption, String unit, String json) implements Block {
  /**
   * A period that has articles.
   *
   * @param gap the first day of the next period if that has none, and else empty
   */
  public record Step(String at, long articles, boolean partial, String gap) {}

  /**
   * A share and a count for each step.
   *
   * @param key with a slash and a step's day, it names a list of headlines
   * @param colour the number of the colour that it has unless another line has taken it
   * @param shown whether it is drawn before the reader picks it
   */
  public record Line(
      String key, String name, int colour, boolean shown, List<Double> shares, List<Long> counts) {}

  /** {@code unit} is "week", for example, and {@code table} says where all articles are. */
  public static TimeChart of(
      String caption, String unit, String table, List<Step> steps, List<Line> lines) {
    return new TimeChart(
        caption,
        unit,
        Json.of(
            Map.of("kind", "time", "unit", unit, "table", table, "steps", steps, "lines", lines)));
  }
}
