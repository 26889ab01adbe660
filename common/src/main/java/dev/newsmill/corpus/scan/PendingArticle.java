package dev.newsmill.corpus.scan;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.dates.DayOrder;
import dev.newsmill.corpus.dates.Reading;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An article whose generated id, date or language may still depend on the rest of its file.
 *
 * @param article with an empty id if that is to come from the file and row
 * @param row counted from the start of its piece
 */
record PendingArticle(Article article, Reading published, String file, long row)
    implements Scanned {
  Article resolve(DayOrder order, SplitOffset offset, LanguageAssigner.Defaults defaults) {
    return new Article(
        article.id().isEmpty() ? file + ":" + (offset.rows() + row) : article.id(),
        article.source(),
        article.url(),
        article.title(),
        dateIn(published, order),
        article.section(),
        article.authors(),
        article.summary(),
        article.body(),
        article.language() == null ? defaults.languageOf(article, file) : article.language(),
        article.fetched());
  }

  /** A date that can be read in only one way is read so, whatever the others of its file do. */
  static @Nullable Instant dateIn(Reading reading, DayOrder order) {
    return reading.certain() == null ? reading.in(order) : reading.certain();
  }
}
