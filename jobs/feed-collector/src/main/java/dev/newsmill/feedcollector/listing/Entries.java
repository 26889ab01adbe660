package dev.newsmill.feedcollector.listing;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.feed.SitemapEntry;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.WebUrls;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns what a feed or a sitemap says of a page into an article, which is called an entry. */
@Internal
public final class Entries {
  private static final DateParser DATES = new DateParser("");
  private static final int SUMMARY_FROM_BODY = 500;

  /** A shorter one may be the item's position. */
  private static final int MIN_GUID_LENGTH = 4;

  /** The fields of an entry as they are written, with markup, and empty where there is none. */
  record Fields(
      String guid,
      String link,
      String title,
      Stream<String> dates,
      String section,
      List<String> authors,
      String summary,
      String body) {}

  private Entries() {}

  public static Article of(String outlet, SitemapEntry page) {
    return article(
        outlet,
        page.url(),
        new ExtractedArticle(
            line(StringUtils.defaultString(page.title())),
            page.published(),
            null,
            List.of(),
            null,
            null,
            null));
  }

  static Listing.Feed feed(String outlet, List<Fields> items, boolean isCutShort) {
    Map<String, Long> uses =
        items.stream().collect(Collectors.groupingBy(Fields::guid, Collectors.counting()));
    List<Article> entries = new ArrayList<>();
    Map<String, String> guids = new HashMap<>();
    for (Fields item : items) {
      Article entry = of(outlet, item);
      entries.add(entry);
      if (item.guid().length() >= MIN_GUID_LENGTH && uses.getOrDefault(item.guid(), 0L) == 1) {
        guids.put(entry.id(), item.guid());
      }
    }
    return new Listing.Feed(entries, guids, isCutShort);
  }

  private static Article of(String outlet, Fields fields) {
    String body = Cells.paragraphs(List.of(fields.body()));
    String summary =
        StringUtils.defaultIfEmpty(
            Cells.paragraphs(List.of(fields.summary())),
            StringUtils.abbreviate(
                StringUtils.substringBefore(body, "\n\n"), "…", SUMMARY_FROM_BODY));
    return article(
        outlet,
        fields.link(),
        new ExtractedArticle(
            line(fields.title()),
            fields.dates().flatMap(text -> date(text).stream()).findFirst().orElse(null),
            line(fields.section()),
            Cells.authors(fields.authors()),
            StringUtils.defaultIfEmpty(summary, null),
            StringUtils.defaultIfEmpty(body, null),
            null));
  }

  /** Empty for 03/04/2026, which can be read in two ways, and for a placeholder from 1970. */
  static Optional<Instant> date(String text) {
    return Optional.ofNullable(DATES.read(text).certain())
        .filter(time -> Duration.between(Instant.EPOCH, time).toDays() != 0)
        .map(time -> time.truncatedTo(ChronoUnit.SECONDS));
  }

  /** The article under another URL, and so another id, and source. */
  public static Article at(String url, String source, Article article) {
    return new Article(
        WebUrls.id(url),
        source,
        url,
        article.title(),
        article.published(),
        article.section(),
        article.authors(),
        article.summary(),
        article.body(),
        article.language(),
        article.fetched());
  }

  private static Article article(String outlet, String link, ExtractedArticle fields) {
    return Article.of(
        outlet,
        Links.ofLink(link).map(url -> url + WebUrls.route(link)).orElse(""),
        fields,
        Instant.now().truncatedTo(ChronoUnit.SECONDS));
  }

  private static @Nullable String line(String text) {
    return StringUtils.defaultIfEmpty(Cells.line(List.of(text)), null);
  }
}
