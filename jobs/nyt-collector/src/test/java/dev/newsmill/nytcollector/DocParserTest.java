package dev.newsmill.nytcollector;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      By Ann Lee, Bo Diaz and Cy Young | Ann Lee/Bo Diaz/Cy Young
      By DONALD G. McNEIL, Jr. | DONALD G. McNEIL, Jr.
      By MEL GUSSOW Special to The New York Times | MEL GUSSOW
      Photographs by Ann Lee and Text by Byron Wu | Ann Lee/Byron Wu
      Special to The New York Times | ''
      """)
  void splitsABylineIntoNames(String byline, String names) {
    assertThat(String.join("/", DocParser.authors(byline))).isEqualTo(names);
  }

  @Test
  void aDocWithAnyJunkInAnyOtherFieldKeepsItsAddressAndId() throws IOException {
    List<String> junk =
        List.of(
            "null",
            "\"\"",
            "[]",
            "{}",
            "7",
            "true",
            "{\"main\": [], \"original\": 1}",
            "\"2020-13-45\"",
            "\"&#0;&#xD800;\"");
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      ObjectNode doc =
          Json.MAPPER.createObjectNode().put("web_url", "http://www.nytimes.com/a.html");
      for (String field :
          List.of(
              "headline",
              "pub_date",
              "byline",
              "abstract",
              "snippet",
              "lead_paragraph",
              "section_name",
              "news_desk",
              "_id")) {
        doc.set(field, Json.MAPPER.readTree(junk.get(random.nextInt(junk.size()))));
      }
      assertThat(DocParser.read(doc).orElseThrow().article())
          .extracting(Article::id, Article::url, Article::published)
          .containsExactly(
              Digests.id("https://www.nytimes.com/a.html"), "http://www.nytimes.com/a.html", null);
    }
  }
}
