package dev.newsmill.warccounter;

import static dev.newsmill.testing.Warcs.DATE;
import static dev.newsmill.warccounter.FlakyServer.Fault.FORBIDDEN;
import static dev.newsmill.warccounter.FlakyServer.Fault.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.LongTest;
import dev.newsmill.warccounter.FlakyServer.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeCrawlTest {
  private static final String ID = "CC-MAIN-2024-22";
  private static final int FILES = 60;

  @TempDir Path folder;
  private final TestCrawl crawl = new TestCrawl(ID);
  private final AtomicInteger refused = new AtomicInteger();
  private FlakyServer server;

  @BeforeEach
  void serve() throws IOException {
    server = new FlakyServer();
    server.latencyMillis = 0;
    for (int i = 0; i < FILES; i++) {
      String title = i % 2 == 0 ? "" : "<title>=\"Größe\", " + i + "</title>";
      crawl.page(i, "https://a.org/" + i, i == 3 ? "?" : DATE, title + "<p>covid, pandemic");
    }
    server.files.putAll(crawl.files(20));
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private CounterRun run(String options) throws IOException {
    String all = "--crawl " + ID + " --set block-delay=50ms " + options;
    return CounterRun.below(server.url(), folder.resolve("out"), all.strip().split(" ", -1));
  }

  /** After {@code served} requests, the next {@code length} get 403. */
  private void block(int served, int length) {
    AtomicInteger seen = new AtomicInteger();
    server.usually =
        path ->
            seen.incrementAndGet() > served && refused.incrementAndGet() <= length
                ? FORBIDDEN
                : NONE;
  }

  private static int nextJobId() {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(LocalSpark.session().sparkContext());
    return spark.parallelize(List.of(1)).collectAsync().jobIds().get(0);
  }

  @Test
  void takesTwoSparkJobsForItsPagesAndOneForItsArticles() throws IOException {
    int before = nextJobId();
    CounterRun run = run("--all-pages");

    assertThat(nextJobId() - before - 1).isEqualTo(3);
    assertThat(run.count("articles")).isEqualTo(FILES);
    assertThat(run.output().resolve("pages").toFile().list()).hasSize(1);
    assertThat(run.output().resolve("articles").toFile().list()).hasSize(1);
    assertThat(server.connections).as("the listing's, and one for each core").hasValue(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void mergedPagesAreThoseThatABatchWrites(String format) throws IOException {
    Path disk = TestCrawl.write(server.files, folder.resolve("disk"));
    CounterRun direct =
        CounterRun.of(
            disk.resolve(crawl.warc(0)).getParent(), folder.resolve("direct"), "--format", format);

    String part = "pages/part-00000." + format;
    assertThat(run("--format " + format).lines(part))
        .hasSizeGreaterThanOrEqualTo(FILES)
        .isEqualTo(direct.lines(part));
  }

  @Test
  void articlePartsGrowBeforeTheyMultiply() {
    assertThat(List.of(0L, 100_000L, 50_000_000L, 500_000_000L))
        .map(ArticleTable::parts)
        .containsExactly(1, 5, 200, 1000);
  }

  @Test
  void keepsItsWorkWhenAFewFilesCouldNotBeFetched() throws IOException {
    Object expected = run("").results();
    String path = "/" + crawl.warc(7);
    byte[] missing = server.files.remove(path);
    assertThat(run("").screen().err()).contains("the same command fetches only what is missing");
    server.files.put(path, missing);
    server.requests.clear();

    assertThat(run("").results()).isEqualTo(expected);

    assertThat(server.requests)
        .map(Request::path)
        .containsExactly("/crawl-data/" + ID + "/warc.paths.gz", path);
    assertThat(folder.resolve(".out.newsmill")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--site a.org"})
  @LongTest
  void waitsOutABlockAtAnyStep(String options) throws IOException {
    Object expected = run(options).results();
    for (int served : List.of(0, 2, 20)) {
      refused.set(0);
      block(served, 4);

      CounterRun run = run(options);

      assertThat(run.results()).isEqualTo(expected);
      assertThat(run.screen().err()).contains("this client is blocked", "answers again");
    }
  }

  @Test
  void givesUpOnALongBlockAfterAFewRequestsAndGoesOnLater() throws IOException {
    block(21, Integer.MAX_VALUE);

    assertThatThrownBy(() -> run("--set max-block-wait=1s --set max-failed-share=1"))
        .hasMessageContainingAll("403 after 1 s", "blocked", "same command", "max-block-wait");

    // One for each of two workers, then single ones after 50, 100, 200, 400 and 250 ms.
    assertThat(refused).hasValueBetween(2, 8);
    server.usually = path -> NONE;
    server.requests.clear();
    assertThat(run("").count("pages")).isEqualTo(FILES);
    assertThat(server.requests).hasSize(1 + FILES - 20);
  }

  @Test
  void oneForbiddenFileIsNoBlock() throws IOException {
    server.usually = path -> path.endsWith(crawl.warc(7)) ? FORBIDDEN : NONE;

    CounterRun run = run("");

    assertThat(run.count("pages")).isEqualTo(FILES - 1);
    assertThat(run.column("skipped.csv", "reason"))
        .containsExactly("the file could not be fetched: HTTP status 403");
  }

  @Test
  void anotherServersRefusalIsNoBlock() throws IOException {
    server.usually = path -> FORBIDDEN;

    assertThatThrownBy(
            () ->
                CounterRun.below(
                    folder, folder.resolve("out"), "--input", server.url() + "/" + crawl.warc(0)))
        .hasMessageContainingAll("1 of 1 file failed", "403");
    assertThat(server.requests).hasSize(1);
  }
}
