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

/** What is known once all batches are read, and turns their candidates into articles. */
public final class Settlement implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Scan scan;
  private final ArrayList<Offset> offsets;
  private final HashSet<String> monthFirstFiles;
  private final LanguageTally.Usual languages;

  Settlement(
      Scan scan, List<Offset> offsets, Set<String> monthFirstFiles, LanguageTally languages) {
    this.languages = languages.usual();
    this.scan = scan;
    this.offsets = new ArrayList<>(offsets);
    this.monthFirstFiles = new HashSet<>(monthFirstFiles);
  }

  /** The articles of a batch that lie within the dates. */
  public Iterator<Article> articles(int batch, Iterator<Scanned> scanned) {
    return Streams.of(scanned)
        .filter(Candidate.class::isInstance)
        .map(Candidate.class::cast)
        .map(
            candidate -> candidate.settle(orderOf(candidate.file()), offsets.get(batch), languages))
        .filter(article -> scan.selects(article.published()))
        .iterator();
  }

  private DayOrder orderOf(String file) {
    return monthFirstFiles.contains(file) ? DayOrder.MONTH_FIRST : DayOrder.DAY_FIRST;
  }
}
