package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageAddressTest {
  @ParameterizedTest
  @CsvSource({
    "https://news.post.example/a, /b, true",
    "'', https://post.example/b, true",
    "https://news.post.example/a, https://sport.post.example/b, true",
    "https://post.example:8443/a, //www.post.example/b, true",
    "https://post.example/a, https://eveningpost.example/b, false",
    "https://www.post.co.xx/a, https://sport.post.co.xx/b, true",
    "https://www.post.co.xx/a, https://www.herald.co.xx/b, false",
    "https://post.com.xx/a, https://herald.com.xx/b, false"
  })
  void aLinkIsOnSiteWithinTheRegisteredDomain(String page, String href, boolean expected) {
    assertThat(PageAddress.of(page).isOnSite(href)).isEqualTo(expected);
  }
}
