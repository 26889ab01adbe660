package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.output.Draft;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.lang3.function.FailableConsumer;

/** Writes the CSV files. Without dates, those about time have only their header. */
public final class SmallTables {
  private SmallTables() {}

  public static void write(Findings findings, Draft draft) throws IOException {
    for (TrendTable table : TrendTable.values()) {
      write(draft, table.table(), rows -> table.write(findings, rows));
    }
    Answers answers = findings.answers();
    Optional<TermFindings> terms = answers.terms();
    if (terms.isPresent()) {
      write(
          draft,
          QuestionTables.TERM_TIMELINE,
          rows -> QuestionTables.writeTermTimeline(terms.get(), rows));
    }
    if (answers.facets().isPresent()) {
      FacetFindings by = answers.facets().get();
      Facet facet = by.facet();
      int topics = findings.topics().size();
      write(
          draft,
          QuestionTables.TOPICS_BY,
          rows -> QuestionTables.writeTopicsBy(facet, by.topics(), topics, rows));
      write(
          draft,
          QuestionTables.WORDS_BY,
          rows -> QuestionTables.writeWordsBy(facet, by.words(), rows));
      if (terms.isPresent()) {
        write(
            draft,
            QuestionTables.TERMS_BY,
            rows -> QuestionTables.writeTermsBy(facet, terms.get().groups(), by.terms(), rows));
      }
    }
    if (answers.choice().origin() == TopicChoice.Origin.AUTO) {
      write(
          draft,
          QuestionTables.TOPIC_COUNTS,
          rows -> QuestionTables.writeTopicCounts(answers.choice(), rows));
    }
  }

  private static void write(
      Draft draft, Table table, FailableConsumer<RowWriter, IOException> content)
      throws IOException {
    try (RowWriter rows = draft.csv(table)) {
      content.accept(rows);
    }
  }
}
