package dev.newsmill.fbicrawler;

import dev.newsmill.testing.Collected;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site on loopback, and an output to collect it into. */
abstract class CrawlerCase {
  final Site site = new Site();
  Collected out;

  @BeforeEach
  void chooseOutput(@TempDir Path temp) {
    out = new Collected(temp.resolve("out"));
  }

  @AfterEach
  void stopSite() {
    site.close();
  }

  /** One run, with the site's log cleared before it. */
  Screen crawl(String... options) throws IOException {
    site.forget();
    return out.run(new FbiCrawler(), site, options);
  }

  static List<String> newestFirst(int newest, int oldest) {
    return IntStream.iterate(newest, n -> n >= oldest, n -> n - 1).mapToObj(FbiSite::url).toList();
  }

  /** Makes the default listing one page of links, with no dates. */
  void list(String... links) {
    site.serve(FbiSite.TODAY, Site.html(""))
        .serve(
            hit ->
                hit.url().equals(FbiSite.TODAY)
                    ? Site.html(
                        Stream.of(links)
                            .map(link -> "<dd><a href='" + link + "'>A link</a></dd>")
                            .collect(Collectors.joining("", "<dl>", "</dl>")))
                    : null);
  }
}
