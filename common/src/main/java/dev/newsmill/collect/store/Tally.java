package dev.newsmill.collect.store;

import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How many articles there are, by month and by section. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<YearMonth, Long> months = new TreeMap<>();
  private final TreeMap<String, Long> sections = new TreeMap<>();
  private long articles;
  private long withoutBody;

  void add(Article article) {
    articles++;
    withoutBody += article.body() == null ? 1 : 0;
    if (article.published() != null) {
      months.merge(YearMonth.from(article.published().atOffset(ZoneOffset.UTC)), 1L, Long::sum);
    }
    if (article.section() != null) {
      sections.merge(article.section(), 1L, Long::sum);
    }
  }

  void add(Tally other) {
    articles += other.articles;
    withoutBody += other.withoutBody;
    other.months.forEach((month, count) -> months.merge(month, count, Long::sum));
    other.sections.forEach((section, count) -> sections.merge(section, count, Long::sum));
  }

  public long articles() {
    return articles;
  }

  public long withoutBody() {
    return withoutBody;
  }

  public NavigableMap<YearMonth, Long> months() {
    return months;
  }

  public Map<String, Long> sections() {
    return sections;
  }
}
