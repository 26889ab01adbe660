package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkClassifierTest {
  @ParameterizedTest
  @CsvSource({
    "/other-story, true",
    "https://www.post.example/other-story, true",
    "https://sport.post.example/other-story, true",
    "https://eveningpost.example/other-story, false",
    "https://st.example/other-story, false"
  })
  void aStoryLiesOnTheSameSite(String href, boolean expected) {
    Element link = new Element("a").attr("href", href);
    assertThat(LinkClassifier.mayBeToStory(link, "https://post.example/this-story"))
        .isEqualTo(expected);
  }
}
