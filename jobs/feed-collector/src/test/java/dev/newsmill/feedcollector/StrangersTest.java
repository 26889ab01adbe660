package dev.newsmill.feedcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.permanentRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** Where a feed's links may lead. Public hosts are played by a proxy on loopback. */
class StrangersTest extends FeedCase {
  private final Map<String, ResponseDefinitionBuilder> web = new HashMap<>();
  private final List<String> asked = Collections.synchronizedList(new ArrayList<>());

  private Screen collectThroughProxy(String... options) throws IOException {
    asked.clear();
    site.serve(
        hit -> {
          String url = hit.request().getHeader("Host") + hit.url();
          asked.add(url);
          return web.getOrDefault(url, status(404));
        });
    return collect(ArrayUtils.addAll(options, "--set", "proxy=" + site.url()));
  }

  private void story(String url) {
    web.put(url, NewsSite.page("", "Found at " + url, NewsSite.text(1)));
  }

  private static ResponseDefinitionBuilder feedOf(String... urls) {
    return NewsSite.rss(
        Stream.of(urls).map(url -> NewsSite.item("http://" + url)).toArray(String[]::new));
  }

  @Test
  void noLinkRedirectOrSitemapReachesAPrivateAddressThatWasNotNamed() throws IOException {
    news.publish(1);
    Site inside = anotherSite().serve(new NewsSite().publish(1));
    String byName = inside.url().replace("127.0.0.1", "private.example");
    site.serve(
            "/",
            Site.html(
                "<link rel=alternate type=application/rss+xml href=/all.rss><link rel=alternate type=application/rss+xml href=%s/all.rss>"
                    .formatted(inside.url())))
        .serve("/robots.txt", ok("Sitemap: %s/news.xml".formatted(byName)))
        .serve("/out", temporaryRedirect(inside.url() + "/story/1"));
    list(
        "/story/1", inside.url() + "/story/1", byName + "/story/1", "/out", "file:///etc/hostname");
    collectSite("--from", "2020-01-01");
    assertThat(inside.hits()).isEmpty();
    assertThat(paths()).containsExactly("/story/1");
    assertThat(out.counts())
        .containsEntry("left_out_private_address", 2L)
        .containsEntry("left_out_host_not_allowed", 1L);

    collectSite("--set", "allowed-hosts=" + inside.host());
    assertThat(out.failures()).containsExactly(byName + "/story/1,,private_address");
  }

  @Test
  void aLinkLeadsToTheOutletsDomainOrThroughARedirectToIt() throws IOException {
    web.put(
        "rss.paper.co.uk/all",
        feedOf(
            "www.paper.co.uk/1",
            "go.example/2",
            "rival.co.uk/3",
            "paper.co.uk.example/4",
            "www.paper.co.uk/ad",
            "private.paper.co.uk/5"));
    web.put("go.example/2", permanentRedirect("http://sport.paper.co.uk/2"));
    web.put("www.paper.co.uk/ad", temporaryRedirect("http://shop.example/6"));
    Stream.of(
            "www.paper.co.uk/1",
            "sport.paper.co.uk/2",
            "rival.co.uk/3",
            "paper.co.uk.example/4",
            "private.paper.co.uk/5",
            "shop.example/6")
        .forEach(this::story);
    collectThroughProxy("--feed", "http://rss.paper.co.uk/all");
    assertThat(out.articles())
        .allMatch(article -> article.source().equals("paper.co.uk"))
        .map(Article::url)
        .containsExactlyInAnyOrder("http://www.paper.co.uk/1", "http://sport.paper.co.uk/2");
    assertThat(asked).noneMatch(url -> url.matches("(private|shop).*"));
  }

  @Test
  void aFeedOnAnotherDomainSaysHowToNameItsOutlet() throws IOException {
    web.put("feeds.cdn.example/paper", feedOf("paper.example/1"));
    story("paper.example/1");
    assertThat(collectThroughProxy("--feed", "http://feeds.cdn.example/paper").err())
        .contains("The links lead to paper.example", "--sources");
    assertThat(out.articles()).isEmpty();

    web.put("feeds.cdn.example/paper", feedOf("paper.example/1", "feeds.cdn.example/ad"));
    story("feeds.cdn.example/ad");
    Path list = out.folder().resolveSibling("outlets.opml");
    Files.writeString(
        list,
        "<opml><outline xmlUrl='http://feeds.cdn.example/paper' htmlUrl='http://paper.example'/></opml>");
    collectThroughProxy("--sources", list.toString());
    assertThat(out.articles()).map(Article::source).containsExactly("paper.example");
    assertThat(out.failures()).containsExactly("http://feeds.cdn.example/ad,,host_not_allowed");
  }

  @Test
  void anOutletMovesWithItsHomePage() throws IOException {
    web.put("old.example/", permanentRedirect("http://new.example/"));
    web.put("new.example/", Site.html("<h1>We have moved</h1>"));
    web.put("new.example/feed", feedOf("new.example/1"));
    Stream.of("new.example/1", "new.example/2").forEach(this::story);
    assertThat(collectThroughProxy("--site", "http://old.example").err())
        .contains("old.example redirects to new.example");
    web.put("new.example/feed", feedOf("new.example/2"));
    collectThroughProxy("--site", "http://old.example");
    assertThat(asked)
        .containsExactly("new.example/robots.txt", "new.example/feed", "new.example/2");
    assertThat(out.articles()).map(Article::source).containsExactly("old.example", "old.example");
  }

  @Test
  void anExternalEntityIsNeverLoaded() throws IOException {
    Path secret = Files.writeString(out.folder().resolveSibling("secret"), "hunter2");
    site.serve(
        NewsSite.FEED,
        ok(
            "<?xml version='1.0'?><!DOCTYPE rss SYSTEM '%1$s/dtd' [<!ENTITY file SYSTEM '%2$s'><!ENTITY web SYSTEM '%1$s/entity'>]><rss version='2.0'><channel><item><title>A &file; &web;</title><link>/1</link></item></channel></rss>"
                .formatted(site.url(), secret.toUri())));
    collectFeed("--no-pages");
    assertThat(out.articles()).map(Article::title).containsExactly("A &file; &web;");
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
  }

  @Test
  void aHomePageThatAsksElsewhereAboutCookiesHasNotMoved() throws IOException {
    web.put("paper.example/", temporaryRedirect("http://ask.example/"));
    web.put("ask.example/", Site.html("<h1>May we?</h1>"));
    web.put("paper.example/feed", feedOf("paper.example/1", "ask.example/2"));
    Stream.of("paper.example/1", "ask.example/2").forEach(this::story);
    assertThat(collectThroughProxy("--site", "http://paper.example").err())
        .doesNotContain("redirects");
    assertThat(out.urls()).containsExactly("http://paper.example/1");
  }

  @Test
  void anArticleBelongsToTheOutletOnWhoseSubdomainItIs() throws IOException {
    web.put("paper.example/feed", feedOf("sport.paper.example/1"));
    web.put("sport.paper.example/feed", feedOf());
    story("sport.paper.example/1");
    collectThroughProxy("--site", "http://paper.example", "--site", "http://sport.paper.example");
    assertThat(out.articles()).map(Article::source).containsExactly("sport.paper.example");
  }
}
