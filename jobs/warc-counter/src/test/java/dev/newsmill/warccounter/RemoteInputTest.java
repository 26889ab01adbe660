package dev.newsmill.warccounter;

import static com.github.tomakehurst.wiremock.client.WireMock.forbidden;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static dev.newsmill.warccounter.FlakyServer.Fault.CHANGED;
import static dev.newsmill.warccounter.FlakyServer.Fault.CUT;
import static dev.newsmill.warccounter.FlakyServer.Fault.NO_RANGES;
import static dev.newsmill.warccounter.FlakyServer.Fault.ORIGIN_DOWN;
import static dev.newsmill.warccounter.FlakyServer.Fault.REDIRECT;
import static dev.newsmill.warccounter.FlakyServer.Fault.RESET;
import static dev.newsmill.warccounter.FlakyServer.Fault.SLOW_DOWN;
import static dev.newsmill.warccounter.FlakyServer.Fault.STALL;
import static dev.newsmill.warccounter.FlakyServer.Fault.TOO_MANY;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.Warcs;
import dev.newsmill.warccounter.FlakyServer.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoteInputTest {
  private static final int FILES = 8;

  @TempDir Path folder;
  private FlakyServer server;
  private Path listing;

  @BeforeEach
  void serveACrawl() throws IOException {
    server = new FlakyServer();
    StringBuilder paths = new StringBuilder();
    Files.createDirectories(folder.resolve("disk/crawl"));
    for (int file = 0; file < FILES; file++) {
      String host = "https://host" + file + ".example/";
      byte[] archive =
          Warcs.gzipEach(
              IntStream.range(0, 200)
                  .mapToObj(i -> Warcs.page(host + i, "covid ".repeat(i % 3)))
                  .toList());
      server.files.put(path(file), archive);
      Files.write(folder.resolve("disk" + path(file)), archive);
      paths.append(path(file).substring(1)).append('\n');
    }
    listing =
        Files.write(folder.resolve("warc.paths.gz"), Warcs.gzip(Warcs.bytes(paths.toString())));
    server.files.put("/warc.paths.gz", Files.readAllBytes(listing));
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private static String path(int file) {
    return "/crawl/" + file + ".warc.gz";
  }

  private CounterRun run(Object input, String... options) throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of(
                "--set",
                "base-url=" + server.url(),
                "--set",
                "retry-delay=20ms",
                "--set",
                "timeout=2s"));
    all.addAll(List.of(options));
    return CounterRun.of(input, folder.resolve("out"), all.toArray(String[]::new));
  }

  private Object fromDisk() throws IOException {
    return run(folder.resolve("disk")).results();
  }

  @Test
  void aFlakyServerGivesWhatTheDiskGives() throws IOException {
    server.plan("/warc.paths.gz", SLOW_DOWN, CUT);
    server.plan(path(0), CUT, SLOW_DOWN, CUT, RESET);
    server.plan(path(1), TOO_MANY);
    server.plan(path(2), STALL);
    server.plan(path(3), CUT, NO_RANGES);
    server.plan(path(4), REDIRECT, CUT, REDIRECT);
    server.plan(path(6), ORIGIN_DOWN);
    server.plan(path(7), REDIRECT, REDIRECT, REDIRECT, REDIRECT, REDIRECT, REDIRECT);

    assertThat(run(server.url() + "/warc.paths.gz").results()).isEqualTo(fromDisk());

    int third = server.files.get(path(0)).length / 3;
    assertThat(server.requestsFor(path(0)))
        .map(Request::offset)
        .startsWith(0, third, third)
        .hasSize(5);
    List<Request> throttled = server.requestsFor(path(1));
    assertThat(throttled.get(1).nanos() - throttled.get(0).nanos())
        .isGreaterThanOrEqualTo(1_000_000_000L);
    assertThat(server.requestsFor(path(5))).hasSize(1);
  }

  @Test
  void goesThroughAProxyAndGivesTheContact() throws IOException {
    try (Site proxy = new Site()) {
      proxy.serve(
          hit ->
              hit.request().getHeader("User-Agent").endsWith("(warc-counter; me@example.org)")
                  ? ok().withBody(server.files.get(hit.path()))
                  : forbidden());
      CounterRun run =
          run(
              server.url() + path(0),
              "--set",
              "proxy=http://" + proxy.host(),
              "--set",
              "contact=me@example.org");
      assertThat(run.count("pages")).isEqualTo(200);
    }
    assertThat(server.requests).isEmpty();
  }

  @Test
  void connectionsAreCappedBelowTheCores() throws IOException {
    run(listing, "--set", "max-connections=1");
    assertThat(server.maxAtOnce).hasValue(1);
    run(listing);
    assertThat(server.maxAtOnce).hasValue(2);
  }

  @Test
  void filesThatCannotBeFetchedAreNamed() throws IOException {
    server.files.remove(path(1));
    server.plan(path(2), CUT, CHANGED);
    server.plan(path(3), SLOW_DOWN, SLOW_DOWN, SLOW_DOWN);

    CounterRun run = run(listing, "--set", "max-failed-share=0.375", "--set", "retries=2");

    assertThat(run.lines("skipped.csv"))
        .endsWith(
            server.url() + path(1) + ",0,the file could not be fetched: HTTP status 404",
            server.url()
                + path(2)
                + ","
                + server.files.get(path(2)).length / 3
                + ",the file could not be fetched in 2 attempts: it changed while it was being read",
            server.url()
                + path(3)
                + ",0,the file could not be fetched in 3 attempts: HTTP status 503");
    assertThat(run.count("unfetched_files")).isEqualTo(3);
    assertThat(run.screen().err()).contains("Warning: 3 files could not be fetched");
  }

  @Test
  void aServerThatHasAnsweredGetsAllRetriesWhenItIsGone() {
    server.usually =
        path -> {
          IOUtils.closeQuietly(server);
          return FlakyServer.Fault.HANG_UP_AFTER;
        };

    assertThatThrownBy(() -> run(listing, "--set", "max-connections=1", "--set", "retries=4"))
        .hasMessageContainingAll(path(1), "in 5 attempts");
  }

  @Test
  void aFailedScanGoesOnWhereItStopped() throws IOException {
    byte[] missing = server.files.remove(path(5));
    assertThatThrownBy(() -> run(listing, "--set", "max-connections=1"))
        .hasMessageContainingAll("1 of 8 files failed", path(5), "404", "max-failed-share");
    assertThat(folder.resolve("out")).doesNotExist();
    // Mistakes in between must not cost the finished batches.
    Path wrong = Files.writeString(folder.resolve("wrong.warc"), "<p>");
    assertThatThrownBy(() -> run(wrong)).hasMessageContaining("No record could be read");
    assertThatThrownBy(() -> run(wrong, "--terms", "typo"))
        .hasMessageContaining("No record could be read");
    server.files.put(path(5), missing);
    server.requests.clear();

    CounterRun resumed = run(listing);

    assertThat(server.requests)
        .map(Request::path)
        .containsExactlyInAnyOrder(path(5), path(6), path(7));
    assertThat(resumed.screen().err()).contains("Kept 5 of 8 batches");
    assertThat(resumed.results()).isEqualTo(fromDisk());
  }

  @Test
  void batchesOfAnotherQuestionAreNotKept() throws IOException {
    byte[] missing = server.files.remove(path(7));
    assertThatThrownBy(() -> run(listing)).hasMessageContaining("Gave up");
    server.files.put(path(7), missing);
    assertThat(run(listing, "--terms", "other").count("related_pages")).isZero();
  }

  @Test
  void aListingMayPointAtAFileSystemAndComeFromNotepad() throws IOException {
    Path typed =
        Files.writeString(
            folder.resolve("mine.txt"),
            "# mine\r\n crawl/0.warc.gz \r\n\r\n" + server.url() + path(1),
            UTF_16);
    assertThat(run(typed, "--base-url", folder.resolve("disk").toUri().toString()).count("pages"))
        .isEqualTo(400);
    assertThat(server.requests).map(Request::path).containsExactly(path(1));
  }

  @Test
  void aListingInAFolderFetchesNothing() throws IOException {
    Files.copy(listing, folder.resolve("disk/warc.paths.gz"));
    assertThat(run(folder.resolve("disk")).lines("skipped.csv").get(1))
        .contains("looks like a listing");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void aSignedUrlStaysOutOfTheOutput() throws IOException {
    CounterRun run =
        run(
            server.url() + path(0),
            "--input",
            server.url() + "/x.warc?Signature=hunter2",
            "--set",
            "max-failed-share=1");
    for (String file : List.of("summary.json", "report.html", "skipped.csv")) {
      assertThat(run.output().resolve(file))
          .content()
          .contains("Signature")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void aSampleOfARealListingIsSeededAndSpread() throws IOException {
    Path real = Needs.data("warc/commoncrawl/CC-MAIN-2020-05.warc.paths.gz");
    List<List<String>> samples = new ArrayList<>();
    for (String seed : List.of("1", "1", "2")) {
      server.requests.clear();
      assertThatThrownBy(
              () -> run(real, "--max-files", "10", "--seed", seed, "--set", "max-failed-share=1"))
          .hasMessageContaining("No record could be read from 10 files");
      samples.add(server.requests.stream().map(Request::path).sorted().toList());
    }
    assertThat(samples.get(0)).isEqualTo(samples.get(1)).isNotEqualTo(samples.get(2));
    assertThat(samples.get(0))
        .map(path -> path.split("/", -1)[4])
        .as("segments")
        .hasSize(10)
        .doesNotHaveDuplicates();
  }

  @Test
  void aSampleTakesOneFileFromEachStretch() throws IOException {
    CounterRun run = run(listing, "--max-files", "4");
    assertThat(server.requests)
        .map(request -> (request.path().charAt(7) - '0') / 2)
        .containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(run.screen().out()).contains("800, from a sample of 4 of 8 files");
  }
}
