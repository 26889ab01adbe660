package dev.newsmill.warccounter.terms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.terms.ArticlePrefilter;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.text.HtmlScanner;
import dev.newsmill.warccounter.text.PageText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArticlePrefilterTest {
  private final HtmlScanner scanner = HtmlScanner.forArticles();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | covid       | <div>C</div><p>ovid cases rose
          true  | covid       | <h1><span>Health</span><span>Covid cases rise</span></h1>
          true  | ai act      | <div>A</div><p>I Act passed
          true  | covid       | <p>co<b>vi</b>d
          true  | white house | <p>the White<span hidden> advert </span> House
          true  | vaccin* pass| <p>a vaccination pass
          true  | (fähre)     | <title>F&auml;hre</title><p>Boot
          true  | fähre       | <meta name=description content="Die F&amp;auml;hre"><p>Boot
          true  | fähre       | <script type="application/ld+json">{"headline":"Aus\\nF\\u00e4hre"}</script>
          true  | 𠮷野家       | <script type="application/LD+JSON">{"a":"\\ud842\\udfb7野家\\u12"}\\</script>
          false | covid       | <script>var covid</script><a href=/covid>Health</a>
          false | ai          | <p>He said that it rained.
          false | white house | <p>A white horse
          """)
  void passesEveryPageWhoseArticleCanMatch(boolean passes, String term, String html) {
    ArticlePrefilter filter =
        new ArticlePrefilter(Terms.parse(List.of(term), Match.WORD).toGroups());
    assertThat(filter.mayMatch(scanner.scan(Bytes.of(html)).text().asUtf8())).isEqualTo(passes);
  }

  @ParameterizedTest
  @EnumSource(Match.class)
  void passesATextIfAnyChoiceOfItsPiecesMatches(Match match) {
    Random random = new Random(1);
    List<String> pieces = List.of("ab", "a", "b", "ß", "病", "毒", "-", " ", " ", "é");
    Terms terms = Terms.parse(List.of("ab a,ss-b,病毒,bé*,a b a"), match);
    TermMatcher exact = new TermMatcher(terms);
    ArticlePrefilter filter = new ArticlePrefilter(terms.toGroups());
    int matched = 0;
    for (int trial = 0; trial < 5000; trial++) {
      StringBuilder html = new StringBuilder("<p>");
      StringBuilder article = new StringBuilder();
      for (int i = 0; i < 6; i++) {
        String piece = pieces.get(random.nextInt(pieces.size()));
        html.append("<span>").append(piece).append("</span>");
        article.append(piece);
        if (random.nextInt(3) == 0) {
          html.append("<span>advert</span>");
          article.append(' ');
        }
      }
      exact.scan(Bytes.of(article.toString()));
      if (exact.foundTerms() > 0) {
        matched++;
        assertThat(filter.mayMatch(scanner.scan(Bytes.of(html.toString())).text().asUtf8()))
            .as("%s", html)
            .isTrue();
      }
    }
    assertThat(matched).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pages", "publishers"})
  @LongTest
  void theWordsOfRealArticlesWouldPass(String set) throws IOException {
    List<String> missed = new ArrayList<>();
    int words = 0;
    try (Stream<Path> files = Files.list(Needs.data(set + "/html"))) {
      for (Path file : files.sorted().toList()) {
        byte[] html;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
          html = in.readAllBytes();
        }
        Page page = Page.ofHtml("", null, Bytes.of(html), "text/html; charset=utf-8");
        PageText scanned = scanner.scan(page.utf8());
        if (scanned == null) {
          continue;
        }
        ExtractedArticle article = ArticleExtractor.textOf(page.parse());
        assertThat(
                ArticleExtractor.textOf(
                    Page.ofHtml("", null, scanner.withoutCode(), "text/html; charset=utf-8")
                        .parse()))
            .as("%s without its scripts", file)
            .isEqualTo(article);
        List<String> ofArticle = wordsOf(article);
        words += ofArticle.size();
        missedBy(scanned, ofArticle).forEach(word -> missed.add(file.getFileName() + ": " + word));
      }
    }
    assertThat(words).isGreaterThan(20_000);
    // What is missed are two words that the extractor ran together, having dropped what parted
    // them.
    assertThat(missed).hasSizeLessThanOrEqualTo(words / 10_000);
  }

  private static List<String> wordsOf(ExtractedArticle article) {
    String text = StringUtils.joinWith(" ", article.title(), article.summary(), article.body());
    return Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}\\p{Cf}]*+")
        .matcher(text)
        .results()
        .map(word -> word.group())
        .filter(word -> word.length() <= 30)
        .distinct()
        .toList();
  }

  private static List<String> missedBy(PageText page, List<String> words) {
    if (words.isEmpty()) {
      return List.of();
    }
    // One pass settles nearly all, and the filter itself is asked about the rest.
    TermMatcher all = new TermMatcher(Terms.parse(List.of(String.join(",", words)), Match.WORD));
    all.scan(page.text());
    return IntStream.range(0, words.size())
        .filter(word -> all.count(word) == 0)
        .mapToObj(words::get)
        .filter(
            word ->
                !new ArticlePrefilter(Terms.parse(List.of(word), Match.WORD).toGroups())
                    .mayMatch(page.text().asUtf8()))
        .toList();
  }
}
