package dev.newsmill.http;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.tomakehurst.wiremock.http.Fault;
import dev.newsmill.Build;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetcherTest {
  private static final int MAX_BYTES = 100_000;

  private final Site site = new Site();

  @AfterEach
  void stop() {
    site.close();
  }

  private Fetcher fetcher(String... lines) {
    Layer base =
        Layer.parse(
            "test-collector",
            "test-collector { delay = 0s, retries = 2, retry-delay = 1ms, base-url = \""
                + site.url()
                + "\" }",
            "base");
    Layer own =
        Layer.parse(
            "test-collector", "test-collector {\n" + String.join("\n", lines) + "\n}", "test");
    Settings settings = new Settings("test-collector", List.of(base, own));
    return new Fetcher(
        HttpSettings.read(
            settings,
            "test",
            Hosts.read(settings, List.of("service.example")),
            settings.pause("delay")));
  }

  private static URI at(String path) {
    return URI.create("https://www.service.example" + path);
  }

  private static String text(Reply reply) throws IOException {
    return new String(reply.body().readAllBytes(), UTF_8);
  }

  private String get(String path, String... settings) throws IOException {
    try (Fetcher fetcher = fetcher(settings)) {
      return fetcher.page(at(path), MAX_BYTES, FetcherTest::text);
    }
  }

  private Reason failure(String path, String... settings) {
    return catchThrowableOfType(FetchFailure.class, () -> get(path, settings)).reason();
  }

  private void getAtOnce(Fetcher fetcher, String... paths) throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    for (Future<String> page :
        pool.invokeAll(
            Stream.of(paths)
                .<Callable<String>>map(
                    path -> () -> fetcher.page(at(path), MAX_BYTES, FetcherTest::text))
                .toList())) {
      assertThat(page.get()).isEqualTo("text");
    }
    pool.shutdown();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void saysWhoItIsAndUnpacksReplies() throws IOException {
    site.serve(
        "/a.gz",
        ok().withHeader("Content-Encoding", "gzip").withBody(gzip(gzip("text".getBytes(UTF_8)))));
    assertThat(get("/a.gz", "contact = \"desk@example.org\"")).isEqualTo("text");
    assertThat(site.hits())
        .hasSize(2)
        .allSatisfy(
            hit -> {
              assertThat(hit.request().getHeader("User-Agent"))
                  .isEqualTo("newsmill/" + Build.version() + " (test; desk@example.org)");
              assertThat(hit.request().getHeader("Accept-Encoding")).contains("gzip");
            });
  }

  @Test
  void theServerSeesTheDelayKeptThroughRetriesRedirectsAndManyThreads() throws Exception {
    site.serve(
            "/a",
            aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER),
            aResponse().withFault(Fault.EMPTY_RESPONSE),
            ok("text"))
        .serve("/b", status(503), temporaryRedirect("c"))
        .serve("/c", ok("text"))
        .serve("/d", aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK), ok("text"));
    try (Fetcher fetcher = fetcher("delay = 40ms")) {
      getAtOnce(fetcher, "/a", "/b", "/c", "/d");
    }
    assertThat(site.hits()).hasSize(10);
    assertThat(site.shortestGap()).isGreaterThanOrEqualTo(Duration.ofMillis(40));
  }

  @Test
  void obeysItsOwnGroupOfRobotsTxtWithItsCrawlDelay() throws Exception {
    site.serve(hit -> ok("text"))
        .serve(
            "/robots.txt",
            ok(
                "User-agent: *\nDisallow: /\n\nUser-agent: NewsMill\nCrawl-delay: 0.15\nDisallow: /private\nAllow: /private/open"));
    try (Fetcher fetcher = fetcher()) {
      getAtOnce(fetcher, "/a", "/private/open");
    }
    assertThat(site.shortestGap()).isGreaterThanOrEqualTo(Duration.ofMillis(150));
    site.serve("/b", temporaryRedirect("/private/b"));
    assertThat(failure("/b")).isEqualTo(Reason.ROBOTS_DISALLOWED);
    assertThat(site.asked("/private/b")).isEmpty();
  }

  @Test
  void readsTheJusticeDepartmentsRobotsTxt() throws IOException {
    site.serve("/robots.txt", ok(Files.readString(Needs.data("feeds/robots-justice.gov.txt"))));
    try (Fetcher fetcher = fetcher()) {
      fetcher.requireOpen(at("/opa/pr/a-release"));
      assertThat(fetcher.delayAt(at("/"))).hasSeconds(10);
      assertThatThrownBy(() -> fetcher.requireOpen(at("/opa/pr/support/a")))
          .hasMessageContaining("forbids");
    }
  }

  @Test
  void aRefusedRobotsTxtForbidsNothingAndABrokenOneEverything() throws IOException {
    site.serve("/a", ok("text")).serve("/robots.txt", status(403));
    assertThat(get("/a")).isEqualTo("text");
    site.serve("/robots.txt", status(500));
    assertThat(failure("/a")).isEqualTo(Reason.ROBOTS_UNAVAILABLE);
    assertThat(site.asked("/a")).hasSize(1);
  }

  @Test
  void aRobotsTxtOnAnotherHostIsObeyedAndOpensThatHostToNothingElse() throws IOException {
    try (Site other = new Site().serve("/rules.txt", ok("User-agent: *\nDisallow: /private"))) {
      site.serve("/robots.txt", temporaryRedirect(other.url() + "/rules.txt"))
          .serve("/a", ok("text"))
          .serve("/b", temporaryRedirect(other.url() + "/b"));
      assertThat(get("/a")).isEqualTo("text");
      assertThat(failure("/private")).isEqualTo(Reason.ROBOTS_DISALLOWED);
      assertThat(failure("/b")).isEqualTo(Reason.HOST_NOT_ALLOWED);
      assertThat(other.asked("/")).containsOnly("/rules.txt");
    }
  }

  /** These addresses are only compared: nothing is looked up or sent. */
  @ParameterizedTest
  @CsvSource({
    "192.0.2.1, 198.51.100.1, true",
    "10.0.0.1, 10.0.0.2, true",
    "192.0.2.1, 10.0.0.2, false",
    "192.0.2.1, 127.0.0.1, false",
    "192.0.2.1, [fd12::1], false",
    "10.0.0.1, [fe80::1], false"
  })
  void aRobotsTxtLeadsIntoNoPrivateNetworkButTheSitesOwn(String from, String to, boolean followed) {
    assertThat(RobotsFile.mayRedirect(URI.create("http://" + from), URI.create("http://" + to)))
        .isEqualTo(followed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
        "EEEE, dd-MMM-yy HH:mm:ss 'GMT'",
        "EEE MMM ppd HH:mm:ss yyyy"
      })
  void retryAfterMayBeADateInAnyOfThreeForms(String pattern) {
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
    for (int days = 1; days <= 366; days++) {
      assertThat(Patience.parseRetryAfter(form.format(Instant.now().plus(Duration.ofDays(days)))))
          .isCloseTo(Duration.ofDays(days), Duration.ofMinutes(5));
    }
    assertThat(
            Patience.parseRetryAfter(form.format(Instant.now().minus(Duration.ofDays(40 * 365)))))
        .isZero();
  }

  @Test
  void retryAfterHoldsTheWholeHostUnlessItIsTooLongToWaitFor() throws IOException {
    site.serve("/a", status(429).withHeader("Retry-After", "1"))
        .serve("/b", ok("text"))
        .serve("/c", status(503).withHeader("Retry-After", "86400"));
    try (Fetcher fetcher = fetcher("retries = 0")) {
      assertThatThrownBy(() -> fetcher.page(at("/a"), MAX_BYTES, FetcherTest::text))
          .hasMessageContaining("429");
      fetcher.page(at("/b"), MAX_BYTES, FetcherTest::text);
    }
    assertThat(site.hits().get(2).nanos() - site.hits().get(1).nanos())
        .isGreaterThan(1_000_000_000L);
    assertThat(failure("/c")).isEqualTo(Reason.RATE_LIMITED);
    assertThat(site.asked("/c")).hasSize(1);
  }

  @Test
  void givesUpOnWhatIsSilentTricklesOrHasNoEnd() throws IOException {
    site.serve("/silent", ok("text").withFixedDelay(1500))
        .serve(
            "/trickle",
            ok().withHeader("Content-Encoding", "identity")
                .withBody("x".repeat(40))
                .withChunkedDribbleDelay(40, 4000))
        .serve("/bomb", ok().withBody(gzip(new byte[20 * MAX_BYTES])))
        .serve("/loop", temporaryRedirect("/loop"));
    assertThat(failure("/bomb")).isEqualTo(Reason.TOO_LARGE);
    assertThat(failure("/loop")).isEqualTo(Reason.REDIRECT_LOOP);
    for (String path : List.of("/silent", "/trickle")) {
      try (Fetcher fetcher = fetcher("timeout = 250ms", "retries = 0")) {
        assertThatThrownBy(
                () ->
                    fetcher.call(at(path), new Terms(Duration.ZERO, MAX_BYTES), FetcherTest::text))
            .hasMessageContaining("too slow");
      }
    }
  }

  @Test
  void aChallengeIsNotAskedAgain() {
    site.serve("/a", Site.html("<title>Just a moment...</title>").withStatus(503));
    assertThat(failure("/a")).isEqualTo(Reason.BLOCKED);
    assertThat(site.asked("/a")).hasSize(1);
  }

  @Test
  void aRedirectLeadsOnlyToAnAllowedHostAndNeverTakesAnApisKeyThere() throws IOException {
    try (Site other = new Site().serve("/b", ok("text"))) {
      site.serve("/a", temporaryRedirect(other.url() + "/b?api-key=secret"));
      String allowed = "allowed-hosts = [\"" + other.host() + "\"]";
      assertThat(failure("/a")).isEqualTo(Reason.HOST_NOT_ALLOWED);
      try (Fetcher fetcher = fetcher(allowed)) {
        assertThatThrownBy(
                () ->
                    fetcher.call(
                        at("/a?api-key=secret"),
                        new Terms(Duration.ZERO, MAX_BYTES),
                        FetcherTest::text))
            .hasMessageContaining("not allowed")
            .hasMessageNotContaining("secret")
            .hasNoCause();
      }
      assertThat(other.hits()).isEmpty();
      assertThat(get("/a", allowed)).isEqualTo("text");
    }
  }

  @Test
  void goesThroughAProxyThatWantsAPassword() throws IOException {
    try (Site proxy = new Site()) {
      proxy.serve(
          hit ->
              "Basic bWU6cEBzcw==".equals(hit.request().getHeader("Proxy-Authorization"))
                  ? ok("for " + hit.request().getHeader("Host"))
                  : status(407).withHeader("Proxy-Authenticate", "Basic realm=\"office\""));
      assertThat(get("/a", "proxy = \"http://me:p%40ss@" + proxy.host() + "\""))
          .isEqualTo("for " + site.host());
      assertThat(site.hits()).isEmpty();
    }
  }
}
