package dev.newsmill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** A row of an expected.tsv among the real-world data. An empty cell has no label. */
public record Label(
    Path file,
    String url,
    String title,
    String date,
    String firstWords,
    String lastWords,
    String note) {
  public static List<Label> read(String folder) throws IOException {
    Path table = Needs.data(folder + "/expected.tsv");
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                new Label(
                    table.resolveSibling(cells[0]),
                    cells[1],
                    cells[2],
                    cells[3],
                    cells[4],
                    cells[5],
                    cells[6]))
        .toList();
  }

  public boolean isArticle() {
    return !note.startsWith("Not an article");
  }

  /** Holds an article to the labels, with its date taken as a day in {@code zone}. */
  public void check(Article article, ZoneId zone) {
    assertThat(article.url()).isEqualTo(url);
    assertThat(article.title()).as(url).isEqualTo(title);
    assertThat(LocalDate.ofInstant(article.published(), zone)).as(url).hasToString(date);
    if (!firstWords.isEmpty()) {
      assertThat(StringUtils.normalizeSpace(article.body()))
          .as(url)
          .startsWith(firstWords)
          .endsWith(lastWords);
    }
  }
}
