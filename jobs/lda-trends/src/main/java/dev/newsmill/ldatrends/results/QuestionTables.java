package dev.newsmill.ldatrends.results;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.topics.LikelihoodCurve;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The small tables that only {@code --terms}, {@code --by} and {@code --topics auto} bring. */
@Internal
public final class QuestionTables {
  public static final Table TERM_TIMELINE =
      Table.named("term_timeline")
          .with(ColumnType.TEXT, "period", "group")
          .with(ColumnType.INTEGER, "articles", "related_articles")
          .with(ColumnType.DECIMAL, "share")
          .with(ColumnType.INTEGER, "occurrences");
  public static final Table TOPICS_BY =
      Table.named("topics_by")
          .with(ColumnType.TEXT, "value")
          .with(ColumnType.INTEGER, "topic", "articles")
          .with(ColumnType.DECIMAL, "share");
  public static final Table WORDS_BY =
      Table.named("words_by")
          .with(ColumnType.TEXT, "value")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "word")
          .with(ColumnType.DECIMAL, "score");
  public static final Table TERMS_BY =
      Table.named("terms_by")
          .with(ColumnType.TEXT, "value", "group")
          .with(ColumnType.INTEGER, "articles", "related_articles")
          .with(ColumnType.DECIMAL, "share");
  public static final Table TOPIC_COUNTS =
      Table.named("topic_counts")
          .with(ColumnType.INTEGER, "topics")
          .with(ColumnType.DECIMAL, "log_likelihood", "gain", "elbow")
          .with(ColumnType.BOOLEAN, "chosen");

  private QuestionTables() {}

  public static void writeTermTimeline(TermFindings terms, RowWriter rows) throws IOException {
    for (Map.Entry<LocalDate, TermTally> period : terms.periods().entrySet()) {
      TermTally tally = period.getValue();
      for (int group = 0; group < terms.groups().size(); group++) {
        rows.write(
            period.getKey().toString(),
            terms.groups().get(group),
            tally.articles(),
            tally.related(group),
            tally.share(group),
            tally.occurrences(group));
      }
    }
  }

  public static void writeTopicsBy(
      Facet facet, Map<String, Shares> topics, int topicCount, RowWriter rows) throws IOException {
    for (String value : facet.values()) {
      Shares shares = topics.get(value);
      if (shares != null) {
        Mix mean = shares.mean();
        for (int topic = 0; topic < topicCount; topic++) {
          rows.write(value, topic, shares.articles(topic), mean.weight(topic));
        }
      }
    }
  }

  public static void writeWordsBy(
      Facet facet, Map<String, List<FacetFindings.Word>> words, RowWriter rows) throws IOException {
    for (String value : facet.values()) {
      int rank = 0;
      for (FacetFindings.Word word : words.getOrDefault(value, List.of())) {
        rows.write(value, ++rank, word.text(), TrendTable.rounded(word.score()));
      }
    }
  }

  public static void writeTermsBy(
      Facet facet, List<String> groups, Map<String, TermTally> tallies, RowWriter rows)
      throws IOException {
    for (String value : facet.values()) {
      TermTally tally = requireNonNull(tallies.get(value));
      for (int group = 0; group < groups.size(); group++) {
        rows.write(
            value, groups.get(group), tally.articles(), tally.related(group), tally.share(group));
      }
    }
  }

  /** It has no rows if there were too few articles to try any number. */
  public static void writeTopicCounts(TopicChoice choice, RowWriter rows) throws IOException {
    if (choice.curve().isEmpty()) {
      return;
    }
    LikelihoodCurve curve = choice.curve().get();
    Optional<Integer> chosen = choice.topics();
    for (Map.Entry<Integer, Double> trial : curve.byTopics().entrySet()) {
      int topics = trial.getKey();
      rows.write(
          topics,
          TrendTable.rounded(trial.getValue()),
          topics > 1 ? TrendTable.rounded(curve.gainTo(topics)) : null,
          curve.isScored(topics) ? TrendTable.rounded(curve.elbow(topics)) : null,
          chosen.equals(Optional.of(topics)));
    }
  }
}
