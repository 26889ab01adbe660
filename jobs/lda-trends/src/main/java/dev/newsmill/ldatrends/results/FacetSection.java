package dev.newsmill.ldatrends.results;

import static java.util.Objects.requireNonNull;

import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.report.Block;
import dev.newsmill.report.HeatMap;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The report's section on who covers what, and in which words. */
record FacetSection(FacetFindings by) {
  private static final int MAX_COLUMNS = 20;
  private static final int MAX_WORD_ROWS = 50;
  private static final int MAX_WORDS = 12;
  private static final int MAX_NAME = 60;

  private record Share(double share, long articles, long all) {}

  Report.Section section(List<Topic> largestFirst, Optional<TermFindings> terms) {
    String field = by.facet().field().label();
    List<String> values = by.facet().values();
    List<Block> blocks = new ArrayList<>();
    List<Topic> topics = largestFirst.stream().limit(TrendReport.MAX_TOPICS).toList();
    blocks.add(
        heatMap(
            "Each topic's share of a %s's articles, in percent".formatted(field),
            values.stream().filter(by.topics()::containsKey).toList(),
            topics.stream().map(Topic::name).toList(),
            (value, row) -> {
              Shares shares = requireNonNull(by.topics().get(value));
              int topic = topics.get(row).number();
              return new Share(
                  shares.mean().weight(topic), shares.articles(topic), shares.articles());
            }));
    terms.ifPresent(
        found ->
            blocks.add(
                heatMap(
                    "The share of a %s's articles that have your terms, in percent"
                        .formatted(field),
                    values,
                    found.groups().stream().limit(TrendReport.MAX_TOPICS).toList(),
                    (value, group) -> {
                      TermTally tally = requireNonNull(by.terms().get(value));
                      return new Share(tally.share(group), tally.related(group), tally.articles());
                    })));
    blocks.add(
        new Block.Grid(
            "The words that set each apart",
            List.of(StringUtils.capitalize(field), "Words"),
            values.stream()
                .limit(MAX_WORD_ROWS)
                .map(value -> List.of(Headlines.cut(value, MAX_NAME), words(value, MAX_WORDS)))
                .toList(),
            2));
    String note =
        "The number under each %s is its articles. With few of them, a share says little."
            .formatted(field);
    if (values.size() > MAX_COLUMNS) {
      note +=
          " This page has the largest of %s, and a heat map may scroll sideways; topics_by.csv and words_by.csv have all."
              .formatted(Numbers.count(values.size(), field));
    }
    return new Report.Section("By " + field, note, blocks);
  }

  String words(String value, int limit) {
    return String.join(
        ", ", by.wordsOf(value).stream().limit(limit).map(FacetFindings.Word::text).toList());
  }

  private Block heatMap(
      String caption,
      List<String> allValues,
      List<String> names,
      BiFunction<String, Integer, Share> shareOf) {
    List<String> values = allValues.stream().limit(MAX_COLUMNS).toList();
    List<List<Share>> shares =
        IntStream.range(0, names.size())
            .mapToObj(row -> values.stream().map(value -> shareOf.apply(value, row)).toList())
            .toList();
    double largest =
        shares.stream().flatMap(List::stream).mapToDouble(Share::share).max().orElse(0);
    return new HeatMap(
        caption,
        values.stream()
            .map(
                value ->
                    new HeatMap.Column(
                        Headlines.cut(value, MAX_NAME),
                        Numbers.count(by.facet().articles().getOrDefault(value, 0L))))
            .toList(),
        IntStream.range(0, names.size())
            .mapToObj(
                row ->
                    new HeatMap.Row(
                        names.get(row),
                        shares.get(row).stream().map(it -> cell(it, largest)).toList()))
            .toList());
  }

  // Whole percents, unless all are small. A rare thing is not rounded to nothing.
  private static String text(double share, double largest) {
    String format = largest < 0.1 ? "%.1f" : "%.0f";
    String text = String.format(Locale.ROOT, format, 100 * share);
    return share > 0 && Double.parseDouble(text) == 0 ? "<" + StringUtils.chop(text) + "1" : text;
  }

  private static HeatMap.Cell cell(Share it, double largest) {
    return new HeatMap.Cell(
        text(it.share(), largest),
        "%s; %s of %s"
            .formatted(
                Numbers.percent(it.share()),
                Numbers.count(it.articles()),
                Numbers.count(it.all(), "article")),
        largest == 0 ? 0 : (int) Math.round(100 * it.share() / largest));
  }
}
