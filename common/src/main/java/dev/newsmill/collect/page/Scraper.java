package dev.newsmill.collect.page;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.articles.Article;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jsoup.nodes.Document;

/** Fetches a page and reads its article. */
public record Scraper(String source, HttpSettings http, Layout layout, long mostBytes)
    implements Serializable {
  Outcome scrape(Fetcher fetcher, Lead lead, URI url) throws IOException {
    try {
      Loaded loaded = load(fetcher, lead, url);
      Optional<URI> whole = layout.singlePageUrl(loaded.page(), loaded.url());
      return read(lead, loaded.url(), whole.isEmpty() ? loaded : load(fetcher, lead, whole.get()));
    } catch (Redirect redirect) {
      return WebUrls.parse(redirect.location()).filter(lead::isSoftNotFound).isPresent()
          ? new Outcome.Failed(Reason.NOT_FOUND, redirect.status())
          : new Outcome.Moved(redirect.location());
    } catch (FetchFailure failure) {
      return new Outcome.Failed(failure);
    } catch (RuntimeException | StackOverflowError e) {
      // One page that trips a parser must not end the run.
      return new Outcome.Failed(Reason.UNREADABLE, FetchFailure.NO_STATUS);
    }
  }

  private record Loaded(URI url, int status, Document page) {}

  private Loaded load(Fetcher fetcher, Lead lead, URI url) throws IOException {
    Loaded loaded =
        fetcher.page(
            url, mostBytes, reply -> new Loaded(reply.url(), reply.status(), reply.html()));
    if (lead.isSoftNotFound(loaded.url())) {
      throw new FetchFailure(Reason.NOT_FOUND, loaded.status());
    }
    return loaded;
  }

  private Outcome read(Lead lead, URI url, Loaded loaded) {
    Document page = loaded.page();
    ExtractedArticle found = layout.extract(page, lead);
    if (!layout.matchesBody(page)
        && http.blockPages().include(page, requireNonNullElse(found.body(), page.text()))) {
      return new Outcome.Failed(Reason.BLOCKED, loaded.status());
    }
    if (found.body() == null) {
      return new Outcome.Failed(
          layout.notArticle().matches(page) ? Reason.NOT_ARTICLE : Reason.NO_TEXT, loaded.status());
    }
    return new Outcome.Read(
        Article.of(source, url.toString(), found, Instant.now().truncatedTo(ChronoUnit.SECONDS)));
  }
}
