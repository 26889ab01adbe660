package dev.newsmill.extract;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.extract.RealPages.Labelled;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors for the date, title, authors and language of real pages. */
@LongTest
class RealFieldsTest {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Dates are compared in UTC, which is a little stricter than the benchmark. */
  @ParameterizedTest
  @CsvSource({"snippets, 0.87, 0.87, 0.70,", "publishers, 0.97, 0.82, 0.88, 0.99"})
  void meetsTheLabels(String set, double date, double title, double authors, Double language)
      throws IOException {
    List<Labelled> pages = RealPages.labelled(Needs.data(set));

    assertThat(share(pages, "date", RealFieldsTest::hasDay)).isGreaterThan(date);
    assertThat(share(pages, "title", RealFieldsTest::hasTitle)).isGreaterThan(title);
    assertThat(share(pages, "authors", RealFieldsTest::hasAuthors)).isGreaterThan(authors);
    if (language != null) {
      assertThat(share(pages, "language", RealFieldsTest::hasLanguage)).isGreaterThan(language);
    }
  }

  private static double share(
      List<Labelled> pages, String field, BiPredicate<ExtractedArticle, JsonNode> isRight) {
    return pages.stream()
        .filter(
            page -> page.labels().path(field).isTextual() || !page.labels().path(field).isEmpty())
        .mapToInt(page -> isRight.test(page.article(), page.labels().get(field)) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static boolean hasDay(ExtractedArticle article, JsonNode label) {
    String time = label.asText().replace(' ', 'T');
    LocalDate day =
        time.matches(".*T.*[+-].*")
            ? OffsetDateTime.parse(time).withOffsetSameInstant(UTC).toLocalDate()
            : LocalDate.parse(time.substring(0, 10));
    return article.published() != null && LocalDate.ofInstant(article.published(), UTC).equals(day);
  }

  private static boolean hasTitle(ExtractedArticle article, JsonNode label) {
    return words(Objects.toString(article.title(), "")).equals(words(label.asText()));
  }

  private static boolean hasAuthors(ExtractedArticle article, JsonNode label) {
    return nameWords(article.authors().toString()).equals(nameWords(label.toString()));
  }

  private static boolean hasLanguage(ExtractedArticle article, JsonNode label) {
    return Objects.toString(article.language(), "")
        .replaceFirst("nb|nn", "no")
        .equals(label.asText());
  }

  private static Set<String> nameWords(String names) {
    return words(names).stream()
        .filter(word -> !word.matches("and|und"))
        .collect(Collectors.toSet());
  }

  private static List<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }
}
