package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RealPagesTest {
  private static final double F1_FLOOR = 0.975;

  /** A general extractor cannot tell a line about a newsletter or a reporter from the text. */
  private static final int STRAY_LENGTH = 250;

  @Test
  void findsTheTextOfTheBenchmarkPages() throws IOException {
    Path folder = Needs.data("pages");
    JsonNode truth = new ObjectMapper().readTree(folder.resolve("ground-truth.json").toFile());
    ShingleScore score = new ShingleScore();
    for (Map.Entry<String, JsonNode> page : truth.properties()) {
      Path file = folder.resolve("html").resolve(page.getKey() + ".html.gz");
      String body = extract(file, page.getValue().get("url").asText()).body();
      score.add(StringUtils.defaultString(body), page.getValue().get("articleBody").asText());
    }
    assertThat(score.f1()).as(score.toString()).isGreaterThanOrEqualTo(F1_FLOOR);
  }

  @TestFactory
  Stream<DynamicTest> meetsTheLabelsOfTheNewYorkTimesPages() throws IOException {
    return labelledPages(Needs.data("nyt"), ZoneId.of("America/New_York"));
  }

  @TestFactory
  Stream<DynamicTest> meetsTheLabelsOfTheFbiPages() throws IOException {
    return labelledPages(Needs.data("fbi"), ZoneId.of("UTC"));
  }

  private static Stream<DynamicTest> labelledPages(Path folder, ZoneId zone) throws IOException {
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .map(cells -> new Label(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]))
        .filter(label -> label.file().endsWith(".html"))
        .map(label -> DynamicTest.dynamicTest(label.file(), () -> check(folder, label, zone)));
  }

  private static void check(Path folder, Label label, ZoneId zone) throws IOException {
    ExtractedArticle article = extract(folder.resolve(label.file()), label.url());
    assertThat(article.title()).isEqualTo(label.title());
    if (!label.date().isEmpty()) {
      assertThat(LocalDate.ofInstant(article.published(), zone)).isEqualTo(label.date());
    }
    if (!label.firstWords().isEmpty()) {
      String body = StringUtils.normalizeSpace(article.body());
      assertThat(StringUtils.left(body, STRAY_LENGTH)).contains(label.firstWords());
      assertThat(StringUtils.right(body, STRAY_LENGTH + label.lastWords().length()))
          .contains(label.lastWords());
    }
  }

  private static ExtractedArticle extract(Path file, String url) throws IOException {
    return ArticleExtractor.extract(Jsoup.parse(file, "UTF-8", url));
  }

  private record Label(
      String file, String url, String title, String date, String firstWords, String lastWords) {}
}
