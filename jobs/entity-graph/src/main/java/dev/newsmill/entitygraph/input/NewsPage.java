package dev.newsmill.entitygraph.input;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.http.Reason;
import java.io.IOException;
import java.net.URI;
import org.jsoup.nodes.Document;

/** The article at a URL. */
public final class NewsPage {
  private NewsPage() {}

  public static Article fetch(URI url, HttpSettings http, long maxBytes) throws IOException {
    try (Fetcher fetcher = new Fetcher(http)) {
      return fetcher.page(
          url,
          maxBytes,
          reply -> {
            Document page = reply.html();
            ExtractedArticle found = ArticleExtractor.extract(page);
            if (http.blockPages().include(page, requireNonNullElse(found.body(), page.text()))) {
              throw reply.failure(Reason.BLOCKED);
            }
            if (found.body() == null) {
              throw reply.failure(Reason.NO_TEXT);
            }
            return Article.of(url.getHost(), url.toString(), found, null);
          });
    } catch (FetchFailure failure) {
      String cure =
          failure.reason() == Reason.HOST_NOT_ALLOWED
              ? "Give the address that it leads to, or add its host to the setting allowed-hosts."
              : "Check the address, or save the page from a browser and give the file to --input.";
      throw new UserError(
          "Cannot read %s. %s %s".formatted(url, failure.getMessage(), cure), failure);
    }
  }
}
