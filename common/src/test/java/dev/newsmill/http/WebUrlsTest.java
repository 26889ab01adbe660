package dev.newsmill.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Digests;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebUrlsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      HTTP://Example.ORG:80 > http://example.org/
      https://example.org/a b/é?q=[1]|%zz#top > https://example.org/a%20b/%C3%A9?q=%5B1%5D%7C%25zz
      https://example.org/😀%20?b_start:int=0 > https://example.org/%F0%9F%98%80%20?b_start:int=0
      https://www.fbi.gov@elsewhere.example/ >
      https://elsewhere.example\\.fbi.gov/ >
      https://example.org:99999/ >
      javascript:alert(1) >
      file:///etc/hosts >
      """)
  void parsesAsABrowserWouldAndRefusesTheRest(String text, String expected) {
    assertThat(WebUrls.parse(text).map(URI::toString).orElse(null)).isEqualTo(expected);
  }

  @Test
  void spellingsOfOneAddressShareAnIdThatOtherJobsGiveItToo() {
    assertThat(
            Stream.of(
                    "http://Example.org/a/",
                    "https://example.org/a#b",
                    "https://example.org/a?utm_source=rss&smid=x")
                .map(WebUrls::id))
        .containsOnly(Digests.id("https://example.org/a"));
    assertThat(WebUrls.id("https://example.org/a?res=1"))
        .isNotEqualTo(WebUrls.id("https://example.org/a?res=2"));
    assertThat(WebUrls.id("https://example.org/#/story/1"))
        .isNotEqualTo(WebUrls.id("https://example.org/#/story/2"));
  }

  @Test
  void aStoryThatGoesByItsQueryIsNoFrontPage() {
    assertThat(
            Stream.of("/", "/?utm_source=rss", "/?p=123", "/a")
                .map(rest -> WebUrls.isFrontPage(URI.create("https://example.org" + rest))))
        .containsExactly(true, true, false, false);
  }

  @Test
  void anyTextSurvivesAsAParameterAndParsingIsStable() {
    Random random = new Random(1);
    int[] alphabet = "ab %&=#?/+:@[]\"\\$é疫😀\n0".codePoints().toArray();
    for (int round = 0; round < 3000; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, alphabet.length)
              .mapToObj(i -> Character.toString(alphabet[i]))
              .collect(Collectors.joining());
      URI url = WebUrls.with(URI.create("https://example.org/?q=old"), "q", text);
      assertThat(URLDecoder.decode(url.getRawQuery(), UTF_8)).isEqualTo("q=" + text);
      URI parsed = WebUrls.parse("https://example.org/" + text).orElseThrow();
      assertThat(WebUrls.parse(parsed.toString())).contains(parsed);
      // Parsing drops every fragment, but an id keeps one that is a route.
      String fragment = text.contains("#") ? text.substring(text.indexOf('#')) : "";
      assertThat(WebUrls.id(parsed + fragment))
          .isEqualTo(WebUrls.id("https://example.org/" + text));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', https://archives.fbi.gov/a, https://archives.fbi.gov/a",
    "'', https://notfbi.gov/a, ",
    "'', https://www.fbi.gov.elsewhere.example/a, ",
    "'', https://www.fbi.gov:8443/a, ",
    "'', http://news.friend.example:81/a, http://news.friend.example:81/a",
    "http://127.0.0.1:81/m, https://www.fbi.gov/a?b=1, http://127.0.0.1:81/m/a?b=1",
    "http://127.0.0.1:81, http://127.0.0.1:81/a, http://127.0.0.1:81/a",
    "http://127.0.0.1:81, http://127.0.0.1:82/a, "
  })
  void requestsGoOnlyToAllowedHosts(String standIn, URI url, URI expected) {
    Hosts hosts = new Hosts(List.of("fbi.gov"), standIn, List.of("friend.example"));
    assertThat(hosts.allows(url) ? hosts.target(url) : null).isEqualTo(expected);
  }
}
