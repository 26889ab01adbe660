package dev.newsmill.similarity.results;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.TextTable;
import dev.newsmill.output.Draft;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.similarity.questions.Comparison;
import dev.newsmill.similarity.words.Phrase;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The articles for a phrase, compared.
 *
 * @param headings of the best matches, in their order
 */
public record QueryFinding(String query, Comparison comparison, List<Heading> headings)
    implements Finding {
  private static final Table MATCHES =
      Table.named("matches")
          .with(ColumnType.TEXT, "id", "title", "url")
          .with(ColumnType.TIMESTAMP, "published")
          .with(ColumnType.INTEGER, "occurrences");
  private static final Table PAIRS =
      Table.named("pairs")
          .with(ColumnType.TEXT, "id_a", "id_b")
          .with(ColumnType.DECIMAL, "score")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "word")
          .with(ColumnType.INTEGER, "count");

  private static final int MAX_IN_REPORT = 20;
  private static final int PAIRS_SHOWN = 45;

  public void write(Draft draft) throws IOException {
    try (RowWriter rows = draft.csv(MATCHES)) {
      for (int place = 0; place < headings.size(); place++) {
        Heading it = headings.get(place);
        rows.write(it.id(), it.title(), it.url(), it.published(), found(place).occurrences());
      }
    }
    try (RowWriter rows = draft.csv(PAIRS)) {
      for (Comparison.Pair pair : comparison.pairs()) {
        String one = headings.get(pair.one()).id();
        String other = headings.get(pair.other()).id();
        if (pair.words().isEmpty()) {
          rows.write(one, other, pair.score(), null, null, null);
        }
        int rank = 0;
        for (Comparison.CommonWord word : pair.words()) {
          rows.write(one, other, pair.score(), ++rank, word.word(), word.count());
        }
      }
    }
  }

  @Override
  public Map<String, Long> counts() {
    return new TreeMap<>(
        Map.of(
            "query_matches",
            comparison.matches().count(),
            "query_pairs",
            (long) comparison.pairs().size()));
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(lead()));
    if (!headings.isEmpty()) {
      List<List<String>> table = new ArrayList<>();
      table.add(List.of("No.", "Id", "Title", "Times"));
      for (int place = 0; place < headings.size(); place++) {
        Heading it = headings.get(place);
        table.add(
            List.of(
                label(place),
                it.id(),
                HeadingText.shortName(it),
                Numbers.count(found(place).occurrences())));
      }
      lines.addAll(TextTable.lines(table));
    }
    if (!comparison.pairs().isEmpty()) {
      lines.add("");
      lines.addAll(
          TextTable.lines(Stream.concat(Stream.of(pairHeader()), pairRows().stream()).toList()));
    }
    return lines;
  }

  @Override
  public List<Report.Section> sections() {
    List<Block.Excerpt> excerpts =
        IntStream.range(0, headings.size()).mapToObj(this::excerpt).toList();
    Report.Section matches =
        new Report.Section("“" + query + "”", lead(), new Block.Excerpts("", excerpts));
    if (comparison.pairs().isEmpty()) {
      return List.of(matches);
    }
    return List.of(
        matches,
        new Report.Section(
            "How alike they are",
            "Scores run from 0 to 1, and a count is of both articles together. Every pair is in pairs.csv.",
            matrix(),
            new Block.Grid("The closest pairs", pairHeader(), pairRows(), pairHeader().size())));
  }

  private String lead() {
    long count = comparison.matches().count();
    if (count == 0) {
      return "No article contains \"%s\". Try fewer words, or end the last with * to let it go on."
          .formatted(query);
    }
    String compared =
        count == 1
            ? ", so there is no pair to compare"
            : count > headings.size() ? "; the best " + headings.size() + " follow" : "";
    return "\"%s\" is in %s%s.".formatted(query, Numbers.count(count, "article"), compared);
  }

  private Block.Excerpt excerpt(int place) {
    Heading it = headings.get(place);
    Phrase.Found found = found(place);
    return new Block.Excerpt(
        label(place) + ". " + it.name(),
        StringUtils.defaultString(it.url()),
        HeadingText.details(it),
        found.before(),
        found.match(),
        found.after());
  }

  private Block matrix() {
    int size = Math.min(MAX_IN_REPORT, headings.size());
    return Block.Chart.matrix(
        size < headings.size() ? "Scores of the first " + size : "Scores",
        IntStream.range(0, size).mapToObj(place -> headings.get(place).name()).toList(),
        comparison.pairs().stream()
            .filter(pair -> pair.other() < size)
            .map(pair -> new Block.Score(pair.one(), pair.other(), pair.score(), words(pair)))
            .toList());
  }

  private static List<String> pairHeader() {
    return List.of("Pair and score", "Common words");
  }

  private List<List<String>> pairRows() {
    return comparison.pairs().stream()
        .sorted(Comparator.comparingDouble(Comparison.Pair::score).reversed())
        .limit(PAIRS_SHOWN)
        .map(
            pair ->
                List.of(
                    "%s and %s: %s"
                        .formatted(
                            label(pair.one()),
                            label(pair.other()),
                            HeadingText.score(pair.score())),
                    words(pair)))
        .toList();
  }

  private static String words(Comparison.Pair pair) {
    return pair.words().stream()
        .map(it -> it.word() + " " + it.count())
        .collect(Collectors.joining(", "));
  }

  private Phrase.Found found(int place) {
    return comparison.matches().best().get(place).found();
  }

  private static String label(int place) {
    return Integer.toString(place + 1);
  }
}
