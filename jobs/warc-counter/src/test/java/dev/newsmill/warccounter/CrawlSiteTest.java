package dev.newsmill.warccounter;

import static dev.newsmill.testing.Warcs.DATE;
import static dev.newsmill.warccounter.FlakyServer.Fault.CUT;
import static dev.newsmill.warccounter.FlakyServer.Fault.HANG_UP_AFTER;
import static dev.newsmill.warccounter.FlakyServer.Fault.NONE;
import static dev.newsmill.warccounter.FlakyServer.Fault.NO_RANGES;
import static dev.newsmill.warccounter.FlakyServer.Fault.SLOW_DOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.warccounter.FlakyServer.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrawlSiteTest {
  private static final String MAY = "CC-MAIN-2024-22";
  private static final String JUNE = "CC-MAIN-2024-26";
  private static final String INDEXES = "/cc-index/collections/" + MAY + "/indexes/";
  private static final int FILES = 6;
  private static final List<String> HOSTS =
      List.of(
          "example.com",
          "www.example.com",
          "www2.example.com",
          "news.example.com",
          "example.com:8080",
          "examples.com",
          "example-x.com",
          "example2.com:81",
          "a.org");

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final TestCrawl may = new TestCrawl(MAY);
  private FlakyServer server;

  @BeforeEach
  void serveTwoCrawls() throws IOException {
    server = new FlakyServer();
    server.latencyMillis = 0;
    for (int i = 0; i < 180; i++) {
      String url = "https://" + HOSTS.get(i % HOSTS.size()) + "/" + i;
      String date = i < 90 ? "2024-05-18T10:00:00Z" : "2024-05-25T00:00:00Z";
      may.page(i / 30, url, date, "<title>" + i + "</title>" + "covid ".repeat(i % 4));
    }
    String site = "https://example.com/";
    may.add(may.warc(0), site + "pdf", DATE, 200, "application/pdf", "application/pdf", "covid");
    may.add(may.warc(0), site + "plain", DATE, 200, "text/plain", "text/html", "<p>covid");
    may.add(may.warc(0), site + "untyped", DATE, 200, null, "text/html", "<p>covid");
    may.add(may.warc(1), site + "odd", DATE, 200, "Text/HTML; charset=x", "text/plain", "covid");
    may.add(may.path("crawldiagnostics", 0), site + "old", DATE, 301, "text/html", "text/html", "");
    may.add(
        may.path("robotstxt", 0),
        site + "robots.txt",
        DATE,
        200,
        "text/html",
        "text/html",
        "covid");
    server.files.putAll(may.files(5));
    TestCrawl june = new TestCrawl(JUNE);
    june.page(0, "https://a.org/june", "2024-06-20T10:00:00Z", "covid");
    server.files.putAll(june.files(5));
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private CounterRun run(String options) throws IOException {
    return CounterRun.below(server.url(), folder.resolve("out"), options.split(" ", -1));
  }

  private CounterRun fullScan(String options) throws IOException {
    String listing = server.url() + "/crawl-data/" + MAY + "/warc.paths.gz";
    return CounterRun.below(
        server.url(),
        folder.resolve("full"),
        ("--input " + listing + " " + options).split(" ", -1));
  }

  private Stream<String> warcRequests() {
    return server.requests.stream().map(Request::path).filter(path -> path.endsWith(".warc.gz"));
  }

  @Test
  void fetchesTheSitesPagesAndCountsAsAFullScanDoes() throws IOException {
    String sites = "--site example.com --site news.example.com";
    CounterRun run = run("--crawl " + MAY + " --crawl cc-main-2024-22 " + sites);

    assertThat(run.column("hosts.csv", "host", "pages"))
        .containsExactlyInAnyOrder(
            "example.com 41", "www.example.com 20", "www2.example.com 20", "news.example.com 20");
    assertThat(
            Stream.of("", "_read", "_not_html", "_not_status_200", "_robots_txt")
                .map(name -> "addresses" + name))
        .map(run::count)
        .containsExactly(106L, 102L, 2L, 1L, 1L);
    assertThat(run.count("records")).isEqualTo(102);
    assertThat(warcRequests()).as("near ranges are joined").hasSize(FILES).doesNotHaveDuplicates();
    assertThat(run.pageResults()).isEqualTo(fullScan(sites).pageResults());
  }

  @Test
  void aHostWhoseKeysDropWwwIsStillItself() throws IOException {
    String options = "--site www.example.com --site www2.example.com --until 2024-05-25";
    CounterRun run = run("--crawl " + MAY + " " + options);

    assertThat(run.count("records")).isEqualTo(20);
    assertThat(run.count("addresses_outside_dates")).isEqualTo(20);
    assertThat(run.pageResults()).isEqualTo(fullScan(options).pageResults());
  }

  @Test
  void aSiteWithAThousandthOfThePagesCostsAHundredthOfTheBytes() throws IOException {
    TestCrawl large = new TestCrawl(MAY);
    byte[] noise = new byte[600];
    for (int i = 0; i < 30_000; i++) {
      random.nextBytes(noise);
      String host = i % 1000 == 7 ? "site200.example" : "site" + random.nextInt(400) + "x.example";
      String html = "covid ".repeat(i % 3) + Base64.getEncoder().encodeToString(noise);
      large.page(random.nextInt(10), "https://" + host + "/" + i, DATE, html);
    }
    server.files.putAll(large.files(100));

    CounterRun run = run("--crawl " + MAY + " --site site200.example");
    long cost = server.bodyBytes.getAndSet(0);
    int connections = server.connections.get();
    CounterRun full = fullScan("--site site200.example");

    assertThat(run.count("pages")).isEqualTo(30);
    assertThat(run.pageResults()).isEqualTo(full.pageResults());
    assertThat(cost).isLessThan(server.bodyBytes.get() / 100);
    assertThat(connections).as("one for each index step, and two for the records").isEqualTo(4);
  }

  @Test
  void aFolderAndUnhelpfulServersGiveTheSame() throws IOException {
    String options = "--crawl " + MAY + " --site example.com --site a.org --extract-articles";
    Path disk = TestCrawl.write(server.files, folder.resolve("disk"));
    Object expected = CounterRun.below(disk, folder.resolve("d"), options.split(" ", -1)).results();

    server.usually = path -> NO_RANGES;
    CounterRun withoutRanges = run(options);
    assertThat(withoutRanges.results()).isEqualTo(expected);
    assertThat(withoutRanges.screen().err()).contains("does not answer Range requests");
    assertThat(server.requestsFor(INDEXES + "cluster.idx")).hasSize(1);

    server.usually = path -> HANG_UP_AFTER;
    assertThat(run(options + " --set retries=0").results()).isEqualTo(expected);

    server.usually = path -> List.of(NONE, CUT, SLOW_DOWN).get(random.nextInt(3));
    assertThat(run(options + " --set retries=100").results()).isEqualTo(expected);
  }

  @Test
  void tellsOfACrawlThatLacksASite() throws IOException {
    CounterRun run =
        run(
            "--crawl "
                + JUNE
                + " --crawl "
                + MAY
                + " --site a.org --site examples.com --site b.no");

    assertThat(run.column("timeline.csv", "period", "pages"))
        .containsExactly("2024-05-01 40", "2024-06-01 1");
    assertThat(run.screen().err())
        .contains("Warning: examples.com has no page in " + JUNE + ".\n")
        .contains("Warning: b.no has no page in " + MAY + ", " + JUNE + ". Check the spelling")
        .doesNotContain("a.org has no");
  }

  @Test
  void mistakesNameCauseAndCure() {
    assertThatThrownBy(() -> run("--crawl " + MAY + " --site aaa.aa"))
        .hasMessageStartingWith("There is no page of aaa.aa in " + MAY + ". Check the spelling");
    assertThatThrownBy(() -> run("--crawl " + MAY + " --site a.org --from 2025-01-01"))
        .hasMessageContainingAll("20 outside dates", "Widen the dates");
    assertThatThrownBy(() -> run("--crawl " + MAY + " --crawl CC-MAIN-2024-2 --site a.org"))
        .hasMessageContainingAll("index of the crawl CC-MAIN-2024-2 ", "404", "Check --crawl");
    assertThatThrownBy(() -> run("--crawl CC-MAIN-2024-2"))
        .hasMessageContainingAll("listing of the crawl CC-MAIN-2024-2 ", "404", "Check --crawl");
    assertThatThrownBy(() -> run("--crawl ../x")).hasMessageContaining("not the id of a crawl");
    assertThatThrownBy(() -> run("--crawl " + MAY + " --input x"))
        .hasMessageContaining("in place of --input");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedIndexFailsTheJob() {
    byte[] cdx = server.files.get(INDEXES + "cdx-00001.gz");
    Arrays.fill(cdx, cdx.length / 2, cdx.length, (byte) 0);

    assertThatThrownBy(() -> run("--crawl " + MAY + " --site example.com"))
        .hasMessageContainingAll("cdx-00001.gz", "damaged", "Pages would be missing");
  }

  @Test
  void aSampleIsOfTheFilesThatHoldTheSite() throws IOException {
    CounterRun run = run("--crawl " + MAY + " --site a.org --max-files 2");

    assertThat(warcRequests().distinct()).hasSize(2);
    assertThat(run.screen().out()).contains("from a sample of 2 of 6 files");
    assertThat(run.count("pages") + run.count("addresses_unsampled")).isEqualTo(20);
  }

  @Test
  void aRerunFetchesOnlyTheRecordsThatAreMissing() throws IOException {
    // Many files with a record each, so that a batch spans several.
    TestCrawl wide = new TestCrawl(MAY);
    for (int i = 0; i < 100; i++) {
      wide.page(i, "https://a.org/" + i, DATE, "<title>t</title><p>covid " + i);
    }
    server.files.putAll(wide.files(30));
    String options = "--crawl " + MAY + " --site a.org --all-pages";
    Object expected = run(options).results();
    List<String> missing = List.of("/" + wide.warc(41), "/" + wide.warc(42));
    List<byte[]> contents = missing.stream().map(server.files::remove).toList();

    assertThatThrownBy(() -> run(options + " --set max-failed-share=0"))
        .hasMessageContaining("Gave up after 2 of 100 files failed");
    CounterRun partial = run(options);
    assertThat(partial.count("pages")).isEqualTo(98);
    assertThat(partial.count("addresses_unfetched")).isEqualTo(2);
    assertThat(partial.column("skipped.csv", "reason"))
        .hasSize(2)
        .containsOnly("the file could not be fetched: HTTP status 404; 1 record not read");

    for (int i = 0; i < missing.size(); i++) {
      server.files.put(missing.get(i), contents.get(i));
      server.requests.clear();
      assertThat(run(options).count("articles")).isEqualTo(99 + i);
      assertThat(server.requests).map(Request::path).isEqualTo(missing.subList(i, 2));
    }
    assertThat(partial.results()).as("the same folder, by now whole").isEqualTo(expected);
    assertThat(folder.resolve(".out.newsmill")).doesNotExist();
  }

  @Test
  void aLoginPageInPlaceOfAFileIsLeftToARerun() throws IOException {
    TestCrawl crawl = new TestCrawl(MAY);
    for (int i = 0; i < 2; i++) {
      crawl.page(i, "https://a.org/" + i, DATE, "<p>covid");
    }
    server.files.putAll(crawl.files(30));
    server.plan("/" + crawl.warc(1), FlakyServer.Fault.LOGIN_PAGE);
    String options = "--crawl " + MAY + " --site a.org --set max-failed-share=0.5";

    CounterRun partial = run(options);
    assertThat(partial.count("addresses_unfetched")).isEqualTo(1);
    assertThat(partial.column("skipped.csv", "reason"))
        .singleElement()
        .asString()
        .contains("a web page in place");
    server.requests.clear();
    assertThat(run(options).count("pages")).isEqualTo(2);
    assertThat(server.requests).map(Request::path).containsExactly("/" + crawl.warc(1));
  }
}
