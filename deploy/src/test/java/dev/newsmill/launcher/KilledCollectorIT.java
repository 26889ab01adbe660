package dev.newsmill.launcher;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import dev.newsmill.testing.Collected;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The collectors through the launcher, with kill -9 on the way. */
@LongTest
class KilledCollectorIT {
  private static final int RELEASES = 2000;
  private static final int DELAY_MILLIS = 4;

  @TempDir Path folder;

  @Test
  void endsWithEveryReleaseOnceAndHasKeptTheDelay() throws Exception {
    Random random = new Random(6);
    List<Supplier<ResponseDefinitionBuilder>> faults =
        List.of(
            () -> status(429),
            () -> status(503),
            () -> aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER),
            () -> ok().withFixedDelay(3000));
    try (Site site = new Site().serve(new FbiSite(RELEASES))) {
      site.serve(
          hit -> random.nextInt(100) < 5 ? faults.get(random.nextInt(faults.size())).get() : null);
      String[] command = {
        "fbi-crawler",
        "--listing",
        FbiSite.CLASSIC,
        "--base-url",
        site.url(),
        "--output",
        "out",
        "--format",
        "json",
        "--delay",
        DELAY_MILLIS + "ms",
        "--set",
        "timeout=500ms",
        "--set",
        "retry-delay=10ms"
      };
      Collected out = new Collected(folder.resolve("out"));
      Set<String> stored = new HashSet<>();
      for (int kill = 1; kill <= 2; kill++) {
        int before = site.hits().size();
        killAfter(before + RELEASES / 3, site, command);
        assertThat(requested(site, before)).noneMatch(stored::contains);
        assertThat(out.urls()).hasSizeBetween(stored.size() + 1, RELEASES - 1);
        assertThat(out.succeeded()).isFalse();
        stored.addAll(out.urls());
      }
      int before = site.hits().size();
      new Newsmill(folder).run(command).succeeded();

      assertThat(requested(site, before)).noneMatch(stored::contains);
      assertThat(out.urls()).hasSize(RELEASES).doesNotHaveDuplicates();
      assertThat(out.failures()).isEmpty();
      assertThat(site.shortestGap()).isGreaterThanOrEqualTo(Duration.ofMillis(DELAY_MILLIS));
    }
  }

  @Test
  void feedCollectorEndsWithEveryArticleOnceThoughAFeedHasDroppedThem() throws Exception {
    try (Site one = new Site().serve(new NewsSite().publish(150));
        Site other = new Site().serve(new NewsSite().publish(30))) {
      String[] command =
          "feed-collector --site %s --site %s --output out --delay 10ms --set batch-size=10"
              .formatted(one.url(), other.url())
              .split(" ");
      Collected out = new Collected(folder.resolve("out"));
      killAfter(60, one, command);
      killAfter(120, one, command);
      List<String> stored = out.urls();
      assertThat(stored).hasSizeBetween(1, 179);
      one.forget();
      one.serve(NewsSite.FEED, NewsSite.rss());
      new Newsmill(folder).run(command).succeeded();

      assertThat(one.asked("/"))
          .noneMatch(path -> path.equals("/") || stored.contains(one.url() + path));
      assertThat(out.urls()).hasSize(180).doesNotHaveDuplicates();
    }
  }

  private static Stream<String> requested(Site site, int skipped) {
    return site.hits().stream().skip(skipped).map(hit -> "https://www.fbi.gov" + hit.url());
  }

  private void killAfter(int requests, Site site, String... command) throws Exception {
    Process launcher =
        new Newsmill(folder)
            .command(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    while (site.hits().size() < requests && launcher.isAlive()) {
      Thread.sleep(5);
    }
    assertThat(launcher.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
    List<ProcessHandle> driver = launcher.descendants().toList();
    driver.forEach(ProcessHandle::destroyForcibly);
    launcher.waitFor();
  }
}
