package dev.newsmill.warccounter.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource({
    "https://WWW.News.Example./a b|c, www.news.example",
    "http://me:pw@under_score.example:8080?x=@y, under_score.example",
    "http://[::1]:80/, [::1]",
    "dns:news.example, ''"
  })
  void findsTheHost(String url, String host) {
    assertThat(Urls.host(url)).isEqualTo(host);
  }

  @Test
  void wordsAreUnescaped() {
    assertThat(Urls.words("/koronav%C3%ADrus_hir+ma%zz%4")).hasToString("/koronavírus hir ma%zz%4");
  }
}
