package dev.newsmill.feedcollector.page;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.Scraper;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.feedcollector.web.NotTried;
import dev.newsmill.feedcollector.web.OutletClient;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.Reply;
import dev.newsmill.http.Validators;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;

/**
 * Follows an entry's link and extracts the article. A link to another site may only redirect to the
 * outlet, and no redirect leads out of it again.
 *
 * @param hasBody whether the article with an id is stored with its text
 */
@Internal
public record PageReader(
    OutletClient client,
    Scraper scraper,
    Paywalls paywalls,
    Predicate<URI> isOwn,
    Predicate<String> hasBody) {
  /** In whatever time zone a day is meant, all of it lies within this of its noon in UTC. */
  private static final Duration AROUND_NOON = Duration.ofHours(26);

  /** {@code firstOwn} is where the link reached the outlet, or where it is until it has. */
  private record Hop(URI url, URI firstOwn, int redirects) {}

  public PageResult read(Lead lead, Article entry) {
    URI link = WebUrls.parse(lead.url()).orElseThrow();
    for (Hop hop = new Hop(link, link, 0); ; ) {
      try {
        return visit(hop, entry);
      } catch (FetchFailure failure) {
        return new PageResult.Failed(
            entry, hop.firstOwn(), failure.reason(), failure.status(), true);
      } catch (NotTried skipped) {
        return new PageResult.Failed(
            entry, hop.firstOwn(), skipped.reason(), FetchFailure.NO_STATUS, false);
      } catch (Redirect redirect) {
        Optional<URI> target = Links.parse(redirect.location());
        Optional<Reason> refusal =
            target.isEmpty()
                ? Optional.of(Reason.BAD_URL)
                : refusal(lead, hop.url(), target.get(), hop.redirects());
        if (refusal.isPresent()) {
          URI last =
              refusal.get() == Reason.HOST_NOT_ALLOWED ? target.orElseThrow() : hop.firstOwn();
          return new PageResult.Failed(entry, last, refusal.get(), redirect.status(), true);
        }
        URI url = target.orElseThrow();
        hop = new Hop(url, isOwn.test(hop.url()) ? hop.firstOwn() : url, hop.redirects() + 1);
        String id = WebUrls.id(Links.withoutTracking(url).toString());
        if (isOwn.test(url) && hasBody.test(id)) {
          return new PageResult.Stored(id);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Optional<Reason> refusal(Lead lead, URI from, URI target, int redirects) {
    if (lead.isSoftNotFound(target) && !Paywalls.isWall(target)) {
      return Optional.of(Reason.NOT_FOUND);
    }
    if (isOwn.test(from) && Paywalls.isWall(target) && !Paywalls.isWall(from)) {
      return Optional.of(Reason.PAYWALL);
    }
    if (isOwn.test(from) && !isOwn.test(target)) {
      return Optional.of(Reason.HOST_NOT_ALLOWED);
    }
    return redirects == Redirect.MOST ? Optional.of(Reason.REDIRECT_LOOP) : Optional.empty();
  }

  private PageResult visit(Hop hop, Article entry) throws IOException {
    URI url = hop.url();
    if (url.getRawPath().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new FetchFailure(Reason.PDF, FetchFailure.NO_STATUS);
    }
    if (isOwn.test(url)) {
      return client.get(
          url, scraper.mostBytes(), Validators.NONE, reply -> extract(reply, entry, hop));
    }
    try {
      client.probe(url);
    } catch (FetchFailure failure) {
      if (failure.reason().isWorthRetrying()
          || failure.reason() == Reason.PRIVATE_ADDRESS
          || failure.reason() == Reason.ROBOTS_DISALLOWED) {
        throw failure;
      }
    }
    throw new FetchFailure(Reason.HOST_NOT_ALLOWED, FetchFailure.NO_STATUS);
  }

  private PageResult extract(Reply reply, Article entry, Hop hop) throws IOException {
    Document page = reply.html();
    Layout layout = scraper.layout();
    Optional<URI> whole = layout.singlePageUrl(page, hop.url());
    if (whole.isPresent()) {
      throw new Redirect(whole.get().toString(), reply.status());
    }
    String url =
        hop.redirects() == 0
            ? requireNonNull(entry.url())
            : Links.withoutTracking(hop.url()).toString();
    ExtractedArticle found = layout.extract(page, new Lead(url, null, null, DateRange.ALL));
    Reason fault = layout.matchesBody(page) ? null : faultOf(page, found).orElse(null);
    boolean isMoved = !CanonicalUrls.haveOneName(hop.url(), hop.firstOwn());
    if (fault == Reason.PAYWALL && found.kind() == PageKind.ARTICLE && !isMoved) {
      Article heading = entry.filledFrom(completed(entry, url, found));
      return new PageResult.Failed(heading, hop.firstOwn(), fault, reply.status(), true);
    }
    if (fault == Reason.NO_TEXT && entry.body() != null && !isMoved) {
      // What an empty page says of itself is said of the whole site.
      found = new ExtractedArticle(null, null, null, List.of(), null, null, null);
    } else if (fault != null) {
      throw reply.failure(fault);
    }
    URI canonical = CanonicalUrls.declaredBy(page).filter(isOwn).orElse(hop.url());
    boolean isBetter =
        !canonical.equals(hop.url())
            && CanonicalUrls.isSpellingOf(canonical, hop.url(), entry.title());
    Article article = completed(entry, isBetter ? canonical.toString() : url, found);
    return new PageResult.Read(
        article,
        Fingerprints.ofPage(article, canonical),
        isMoved && !CanonicalUrls.areAlike(entry.title(), found.title()));
  }

  private Optional<Reason> faultOf(Document page, ExtractedArticle found) {
    String body = found.body();
    if (scraper.http().blockPages().include(page, body == null ? page.text() : body)) {
      return Optional.of(Reason.BLOCKED);
    }
    if (paywalls.hides(page, found)) {
      return Optional.of(Reason.PAYWALL);
    }
    if (found.kind() == PageKind.ARTICLE) {
      return body == null ? Optional.of(Reason.NO_TEXT) : Optional.empty();
    }
    String text = page.body().text().toLowerCase(Locale.ROOT);
    boolean needsScript =
        found.kind() == PageKind.OTHER && (text.isEmpty() || text.contains("javascript"));
    return Optional.of(needsScript ? Reason.NO_TEXT : Reason.NOT_ARTICLE);
  }

  /** The feed supplies what the page lacks, which may be only the time of day. */
  private static Article completed(Article entry, String url, ExtractedArticle found) {
    Instant day = found.published();
    boolean lacksTime =
        day != null
            && entry.published() != null
            && day.equals(day.truncatedTo(ChronoUnit.DAYS))
            && Duration.between(day.plus(Duration.ofHours(12)), entry.published())
                    .abs()
                    .compareTo(AROUND_NOON)
                <= 0;
    ExtractedArticle timed =
        new ExtractedArticle(
            found.title(),
            lacksTime ? null : day,
            found.section(),
            found.authors(),
            found.summary(),
            found.body(),
            found.language());
    return Article.of(
            requireNonNull(entry.source()),
            url,
            timed,
            Instant.now().truncatedTo(ChronoUnit.SECONDS))
        .filledFrom(entry);
  }
}
