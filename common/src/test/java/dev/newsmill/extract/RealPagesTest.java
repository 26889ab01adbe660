package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.newsmill.extract.RealPages.Labelled;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@LongTest
class RealPagesTest {
  private static final Pattern WORD =
      Pattern.compile("[\\u3040-\\u9fff]|[\\p{L}\\p{N}&&[^\\u3040-\\u9fff]]+");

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
    assertThat(score.f1()).as(score.toString()).isGreaterThanOrEqualTo(0.978);
  }

  @Test
  void findsTheSnippetsThatBelongAndNoOthers() throws IOException {
    List<Labelled> pages = RealPages.labelled(Needs.data("snippets"));
    double hits = pages.stream().mapToLong(page -> snippetsFound(page, "with")).sum();
    long falseAlarms = pages.stream().mapToLong(page -> snippetsFound(page, "without")).sum();
    int wanted = pages.stream().mapToInt(page -> page.labels().get("with").size()).sum();
    assertThat(2 * hits / (hits + falseAlarms + wanted)).isGreaterThanOrEqualTo(0.94);
    assertThat(shareOfArticles(pages.stream().map(Labelled::article).toList())).isGreaterThan(0.98);
  }

  @Test
  void findsTheTextOfManyPublishers() throws IOException {
    List<Labelled> pages = RealPages.labelled(Needs.data("publishers"));
    double sum = 0;
    for (Labelled page : pages) {
      String text = page.labels().get("body").asText();
      String summary = page.labels().get("summary").asText("");
      sum += Math.max(rougeL(page.body(), text), rougeL(page.body(), summary + " " + text));
    }
    assertThat(sum / pages.size()).isGreaterThanOrEqualTo(0.975);
    assertThat(shareOfArticles(pages.stream().map(Labelled::article).toList())).isEqualTo(1);
  }

  @Test
  void tellsArchivedListingsFromArticles() throws IOException {
    List<ExtractedArticle> articles = new ArrayList<>();
    List<ExtractedArticle> listings = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Needs.data("warc/news"), "*.gz")) {
      for (Path file : files) {
        boolean ofArticles = file.getFileName().toString().contains("-articles-");
        (ofArticles ? articles : listings).addAll(RealPages.archived(file));
      }
    }
    assertThat(shareOfArticles(articles)).isEqualTo(1);
    assertThat(shareOfArticles(listings)).isLessThan(0.05);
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
      int standfirst = StringUtils.length(article.summary());
      assertThat(StringUtils.left(body, standfirst + STRAY_LENGTH)).contains(label.firstWords());
      assertThat(StringUtils.right(body, STRAY_LENGTH + label.lastWords().length()))
          .contains(label.lastWords());
    }
  }

  private static long snippetsFound(Labelled page, String label) {
    String body = StringUtils.normalizeSpace(page.body());
    return Streams.of(page.labels().get(label))
        .filter(snippet -> body.contains(StringUtils.normalizeSpace(snippet.asText())))
        .count();
  }

  /** The F1 of the longest common subsequence of words. */
  private static double rougeL(String found, String wanted) {
    int[] some = words(found);
    int[] others = words(wanted);
    int[] longest = new int[others.length + 1];
    for (int word : some) {
      int diagonal = 0;
      for (int i = 1; i <= others.length; i++) {
        int above = longest[i];
        longest[i] = word == others[i - 1] ? diagonal + 1 : Math.max(above, longest[i - 1]);
        diagonal = above;
      }
    }
    return 2.0 * longest[others.length] / (some.length + others.length);
  }

  private static int[] words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .mapToInt(word -> word.group().hashCode())
        .toArray();
  }

  private static double shareOfArticles(List<ExtractedArticle> pages) {
    return pages.stream()
        .mapToInt(page -> page.kind() == PageKind.ARTICLE ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static ExtractedArticle extract(Path file, String url) throws IOException {
    return ArticleExtractor.extract(Jsoup.parse(file, "UTF-8", url));
  }

  private record Label(
      String file, String url, String title, String date, String firstWords, String lastWords) {}
}
