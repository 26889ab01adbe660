package dev.newsmill.ldatrends.facets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Heading;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetTest {
  @ParameterizedTest
  @CsvSource({
    "SOURCE, Post, https://post.example/a, , Post",
    "SOURCE, warc, https://WWW.Post.example/a, , post.example",
    "SOURCE, , no address, , (none)",
    "SOURCE, Herald, , , (other)",
    "SECTION, Post, , , (none)",
    "LANGUAGE, , , pt-BR, pt"
  })
  void givesEachArticleOneOfItsValues(
      FacetField field, String source, String url, String language, String value) {
    Facet facet =
        new Facet(field, Map.of("Post", 1L, "post.example", 1L, "pt", 1L, Facet.NONE, 1L));
    assertThat(facet.valueOf(new Heading("a", null, null, url, null, source, language)))
        .isEqualTo(value);
  }
}
