package dev.newsmill.similarity.results;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.TextTable;
import dev.newsmill.output.Draft;
import dev.newsmill.report.Block;
import dev.newsmill.report.Report;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** One article's neighbours. */
public record LikeFinding(Heading article, List<Resemblance> neighbors) implements Finding {
  private static final Table TABLE =
      Table.named("like")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "neighbor_id")
          .with(ColumnType.DECIMAL, "score")
          .with(ColumnType.TEXTS, "shared_words")
          .with(ColumnType.TEXT, "title")
          .with(ColumnType.TIMESTAMP, "published")
          .with(ColumnType.TEXT, "url");

  private static final int MAX_IN_REPORT = 50;

  public void write(Draft draft) throws IOException {
    try (RowWriter rows = draft.csv(TABLE)) {
      int rank = 0;
      for (Resemblance neighbor : neighbors) {
        Heading other = neighbor.other();
        rows.write(
            article.id(),
            ++rank,
            other.id(),
            neighbor.score(),
            neighbor.sharedWords(),
            other.title(),
            other.published(),
            other.url());
      }
    }
  }

  @Override
  public Map<String, Long> counts() {
    return Map.of("like_neighbors", (long) neighbors.size());
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Like "
            + article.id()
            + (article.title() == null ? "" : ": " + HeadingText.shortName(article)));
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Score", "Id", "Title", "Shared words"));
    for (Resemblance it : neighbors) {
      table.add(
          List.of(
              HeadingText.score(it.score()),
              it.other().id(),
              HeadingText.shortName(it.other()),
              it.words()));
    }
    lines.addAll(neighbors.isEmpty() ? List.of(note()) : TextTable.lines(table));
    return lines;
  }

  @Override
  public List<Report.Section> sections() {
    List<Block.Excerpt> excerpts =
        neighbors.stream()
            .limit(MAX_IN_REPORT)
            .map(
                it ->
                    new Block.Excerpt(
                        it.other().name(),
                        StringUtils.defaultString(it.other().url()),
                        HeadingText.details(it.other()),
                        "",
                        HeadingText.score(it.score()),
                        " " + it.words()))
            .toList();
    return List.of(
        new Report.Section(
            "Like “" + HeadingText.shortName(article) + "”",
            note(),
            new Block.Excerpts("", excerpts)));
  }

  private String note() {
    return neighbors.isEmpty()
        ? "It has no neighbours: no other article shares a word with it, or none reaches --min-score."
        : "Its neighbours, with their scores and the shared words that weigh most. All are in like.csv.";
  }
}
