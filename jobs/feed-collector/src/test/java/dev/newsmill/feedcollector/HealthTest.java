package dev.newsmill.feedcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class HealthTest extends FeedCase {
  private Site outletThat(Site.Handler fault) {
    return anotherSite().serve(new NewsSite().publish(12)).serve(fault);
  }

  private static Site.Handler onPages(ResponseDefinitionBuilder answer) {
    return hit -> hit.path().startsWith(NewsSite.STORY) ? answer : null;
  }

  @Test
  void oneOutletsTroubleCostsOnlyThatOutlet() throws IOException {
    news.publish(5);
    Map<String, Site> troubled =
        Map.of(
            "robots_unavailable",
                outletThat(hit -> aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER)),
            "blocked", outletThat(hit -> status(403)),
            "server_error", outletThat(onPages(status(500))),
            "timeout", outletThat(onPages(ok().withFixedDelay(4000))),
            "quiet",
                anotherSite()
                    .serve(
                        new NewsSite()
                            .publish(
                                "Long ago",
                                NewsSite.text(1),
                                Instant.parse("2020-05-06T07:00:00Z"))));
    Path list = out.folder().resolveSibling("outlets.txt");
    Files.write(list, troubled.values().stream().map(Site::url).toList());

    assertThatThrownBy(() -> collectSite("--sources", list.toString(), "--set", "timeout=1500ms"))
        .hasMessageContaining("4 of 6 outlets failed, which is more than max-failed-share = 0.5");
    assertThat(out.succeeded()).isFalse();
    assertThat(out.articles()).hasSize(6);
    assertThat(sources("source", "status"))
        .containsAll(
            troubled.entrySet().stream()
                .map(it -> it.getValue().host() + " " + it.getKey())
                .toList());
    assertThat(troubled.get("blocked").hits()).hasSize(4);
    assertThat(troubled.get("timeout").asked(NewsSite.STORY)).hasSizeLessThan(9);
    assertThat(
            Jsoup.parse(out.folder().resolve("report.html"))
                .select("section:has(h2:contains(Gone quiet)) td")
                .eachText())
        .startsWith(troubled.get("quiet").host(), "2020-05-06");

    troubled.get("server_error").mend();
    troubled.get("timeout").mend();
    assertThat(collectSite("--sources", list.toString()).err())
        .contains(troubled.get("blocked").host() + ": The site refused");
    assertThat(out.succeeded()).isTrue();
    assertThat(out.counts())
        .containsEntry("articles", 30L)
        .containsEntry("outlets_failed", 2L)
        .containsEntry("outlets_quiet", 1L);
  }

  @Test
  void theOthersAreStoredWhileASlowOutletIsWaitedForAndItsTimeIsLimited() throws Exception {
    news.publish(3);
    Site slow = outletThat(onPages(status(429).withHeader("Retry-After", "500")));
    slow.serve("/story/12", NewsSite.page("", "The one that came", NewsSite.text(0)));
    String[] options = {
      "--site", slow.url(), "--set", "max-outlet-time=3s", "--set", "batch-time=50ms"
    };
    assertThat(collectSite(options).err()).contains("max-outlet-time");
    assertThat(sources("source", "status"))
        .contains(slow.host() + " unfinished", site.host() + " ok");
    assertThat(paths()).contains("/story/1", "/story/2", "/story/3");

    slow.mend();
    slow.mend();
    collectSite(options);
    assertThat(out.articles()).hasSize(15);
  }

  @Test
  void aHostHasOneRateLimitForAllOutletsThatUseIt() throws IOException {
    news.publish(2);
    Site shared = anotherSite().serve(hit -> hit.path().startsWith("/of") ? NewsSite.rss() : null);
    Site second = anotherSite();
    Path list = out.folder().resolveSibling("outlets.csv");
    Files.writeString(
        list,
        "site,feed\n%2$s,%1$s/of/a\n%2$s,%1$s/of/b\n%3$s,%1$s/of/c\n%3$s,%1$s/of/d?token=hunter2\n"
            .formatted(shared.url(), site.url(), second.url()));
    collectSite("--sources", list.toString(), "--delay", "60ms");
    assertThat(shared.asked("/")).hasSize(5);
    assertThat(List.of(shared.shortestGap(), site.shortestGap()))
        .allMatch(gap -> gap.toMillis() >= 60);
    assertThat(sources("status"))
        .containsExactlyInAnyOrder("ok", "empty", "empty", "empty", "empty");
    for (File file :
        FileUtils.listFiles(out.folder().toFile(), new String[] {"csv", "json", "html"}, true)) {
      assertThat(Files.readString(file.toPath())).doesNotContain("hunter2");
    }
  }

  @Test
  void aFeedThatGivesNothingIsNotCalledOk() throws IOException {
    news.publish(1);
    site.serve("/story/1", status(500));
    collectFeed();
    assertThat(sources("status")).containsExactly("server_error");
    site.serve(NewsSite.FEED, NewsSite.rss("<item><title>No link</title></item>"));
    assertThatThrownBy(this::collectFeed).hasMessageContaining("1 of 1 outlet failed");
    assertThat(sources("status", "detail"))
        .containsExactly("unreadable None of its entries has a link.");
  }
}
