package dev.newsmill.feedcollector;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.newsmill.testing.Collected;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An outlet on loopback, and an output to collect it into. No name is looked up in DNS. */
abstract class FeedCase {
  final NewsSite news = new NewsSite();
  final Site site = new Site().serve(news);
  private final List<Site> sites = new ArrayList<>(List.of(site));
  Collected out;

  @BeforeEach
  void chooseOutput(@TempDir Path temp) {
    out = new Collected(temp.resolve("out"));
  }

  @AfterEach
  void stopSites() {
    sites.forEach(Site::close);
  }

  Site anotherSite() {
    sites.add(new Site());
    return sites.get(sites.size() - 1);
  }

  /** One run, with the sites' logs cleared before it. Its counts must balance. */
  Screen collect(String... options) throws IOException {
    sites.forEach(Site::forget);
    Screen screen = out.run(new FeedCollector(FeedCase::resolve), options);
    assertThat(sources("listed").stream().mapToLong(Long::parseLong).sum())
        .isEqualTo(out.counts().get("listed"));
    assertThat(sources("added").stream().mapToLong(Long::parseLong).sum())
        .isEqualTo(out.counts().get("added"));
    return screen;
  }

  Screen collectSite(String... options) throws IOException {
    return collect(ArrayUtils.addAll(new String[] {"--site", site.url()}, options));
  }

  Screen collectFeed(String... options) throws IOException {
    return collect(ArrayUtils.addAll(new String[] {"--feed", site.url() + NewsSite.FEED}, options));
  }

  /** Makes the feed list these links. */
  void list(String... links) {
    site.serve(
        NewsSite.FEED, NewsSite.rss(Stream.of(links).map(NewsSite::item).toArray(String[]::new)));
  }

  /** Some columns of each row of sources.csv, with spaces between them. */
  List<String> sources(String... columns) throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(out.folder().resolve("sources.csv"))) {
      return rows.stream()
          .map(row -> Stream.of(columns).map(row::getField).collect(Collectors.joining(" ")))
          .map(row -> row.replace(site.url(), ""))
          .toList();
    }
  }

  /** Those of the stored articles at the first site. */
  List<String> paths() throws IOException {
    return out.urls().stream().map(url -> url.replace(site.url(), "")).toList();
  }

  List<String> failures() throws IOException {
    return out.failures().stream().map(row -> row.replace(site.url(), "")).toList();
  }

  private static List<InetAddress> resolve(String host) throws UnknownHostException {
    if (host.equals("127.0.0.1") || host.contains("private.")) {
      return List.of(InetAddress.getLoopbackAddress());
    }
    throw new UnknownHostException(host);
  }
}
