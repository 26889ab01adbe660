package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.results.QuestionTables;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.report.Numbers;
import dev.newsmill.terms.TermGroups;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Counts words and phrases in a DataFrame of articles, as the command {@code lda-trends} does with
 * {@code --terms}. It needs no topic model.
 *
 * <pre>{@code
 * new TermCounts("Strait of Hormuz", "energy=oil,gas,(pipeline)").timeline(articles).show();
 * }</pre>
 *
 * <p>Its {@linkplain #option options} are {@code period}, {@code max-by-values}, and those of
 * {@linkplain Operation every entry that takes articles}.
 */
public final class TermCounts extends Operation<TermCounts> {
  /**
   * Counts these groups, each written as {@code [GROUP=]TERM,TERM,…}. A term matches whole words in
   * any case, and {@code *} any ending. One in brackets is counted, but makes no article related.
   */
  public TermCounts(String... groups) {
    this(List.of(groups));
  }

  /** The same for a list. */
  public TermCounts(List<String> groups) {
    super(LdaTrends.NAME, ARTICLE_OPTIONS, List.of("terms", "period", "max-by-values"));
    option("terms", groups);
  }

  /**
   * Each group in each period that has articles.
   *
   * @return {@code period}, its first day in UTC as text; {@code group}; {@code articles}, all of
   *     the period; {@code related_articles}; {@code share}; {@code occurrences}
   */
  public Dataset<Row> timeline(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          TrendSettings settings = TrendSettings.read(call.settings());
          TermGroups terms = terms(settings);
          try (Corpus corpus = call.corpus(articles)) {
            TermFindings found =
                new TermSearch(corpus, terms, call.context()).overTime(settings.period());
            long undated =
                corpus.size()
                    - found.periods().values().stream().mapToLong(TermTally::articles).sum();
            if (undated > 0) {
              call.context()
                  .warn(
                      "The timeline leaves out %s with no date."
                          .formatted(Numbers.count(undated, "article")));
            }
            return call.dataFrame(
                QuestionTables.TERM_TIMELINE,
                rows -> QuestionTables.writeTermTimeline(found, rows));
          }
        });
  }

  /**
   * Each group in the articles of each source, section or language.
   *
   * @param field {@code source}, {@code section} or {@code language}
   * @return {@code value}; {@code group}; {@code articles}, all with that value; {@code
   *     related_articles}; {@code share}
   */
  public Dataset<Row> by(Dataset<Row> articles, String field) {
    return run(
        articles.sparkSession(),
        call -> {
          TrendSettings settings = TrendSettings.read(call.settings(), field);
          TermGroups terms = terms(settings);
          try (Corpus corpus = call.corpus(articles)) {
            Facet facet =
                FacetSearch.values(corpus, settings.questions(), call.context()).orElseThrow();
            Map<String, TermTally> tallies =
                new TermSearch(corpus, terms, call.context()).by(facet);
            return call.dataFrame(
                QuestionTables.TERMS_BY,
                rows -> QuestionTables.writeTermsBy(facet, terms.groups(), tallies, rows));
          }
        });
  }

  private static TermGroups terms(TrendSettings settings) {
    return settings
        .questions()
        .terms()
        .orElseThrow(
            () ->
                new UserError(
                    "There are no terms to count. Give a group such as \"energy=oil,gas\"."));
  }
}
