package dev.newsmill.ldatrends.results;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.report.Block;
import dev.newsmill.report.HeadlineStore;
import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Collects the lists of headlines that the report's clicks lead to, the most needed first. */
final class Headlines {
  private static final int MAX_TITLE = 160;
  private static final int MAX_URL = 500;
  private static final int MAX_SOURCE = 60;

  private final Map<String, List<Block.Link>> lists = new LinkedHashMap<>();

  static Block.Link link(Heading article) {
    String url = StringUtils.defaultString(article.url());
    String details =
        Stream.of(
                article.published() == null
                    ? null
                    : Period.DAY.startOf(article.published()).toString(),
                Article.WARC_SOURCE.equals(article.source()) ? null : article.source())
            .filter(Objects::nonNull)
            .map(it -> cut(it, MAX_SOURCE))
            .collect(Collectors.joining(", "));
    return new Block.Link(
        cut(article.name(), MAX_TITLE), url.length() > MAX_URL ? "" : url, details);
  }

  /** It never parts a surrogate pair. */
  static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  void add(String key, List<Heading> articles) {
    if (!articles.isEmpty()) {
      lists.put(key, articles.stream().map(Headlines::link).toList());
    }
  }

  /** The lists of one line of a {@link TimeChart}. */
  void add(String key, int series, Set<LocalDate> periods, PeriodHeadlines found) {
    periods.forEach(start -> add(key + "/" + start, found.of(start, series)));
  }

  HeadlineStore within(long maxBytes) {
    return HeadlineStore.within(maxBytes, lists);
  }
}
