package dev.newsmill.corpus.scan;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.dates.DayOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.stream.Streams;

/**
 * The reader's second phase: resolves pending articles with what is known once all batches are
 * read, namely row numbers, each file's order of day and month, and default languages.
 */
public final class Settlement implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Scan scan;
  private final ArrayList<SplitOffset> offsets;
  private final HashSet<String> monthFirstFiles;
  private final LanguageAssigner.Defaults languages;

  Settlement(
      Scan scan,
      List<SplitOffset> offsets,
      Set<String> monthFirstFiles,
      LanguageAssigner languages) {
    this.languages = languages.defaults();
    this.scan = scan;
    this.offsets = new ArrayList<>(offsets);
    this.monthFirstFiles = new HashSet<>(monthFirstFiles);
  }

  /** The articles of a batch that lie within the dates. */
  public Iterator<Article> articles(int batch, Iterator<Scanned> scanned) {
    return Streams.of(scanned)
        .filter(PendingArticle.class::isInstance)
        .map(PendingArticle.class::cast)
        .map(pending -> pending.resolve(orderOf(pending.file()), offsets.get(batch), languages))
        .filter(article -> scan.selects(article.published()))
        .iterator();
  }

  private DayOrder orderOf(String file) {
    return monthFirstFiles.contains(file) ? DayOrder.MONTH_FIRST : DayOrder.DAY_FIRST;
  }
}
