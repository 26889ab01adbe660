package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.articles.Heading;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetField;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.facets.WordFrequencies;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.topics.Mixed;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Groups the articles by source, section or language, and adds up each group's topics and words.
 */
final class FacetSearch {
  private record Size(String value, long articles) implements Serializable {}

  private enum LargestFirst implements Comparator<Size> {
    ORDER;

    @Override
    public int compare(Size one, Size other) {
      int order = Long.compare(other.articles(), one.articles());
      return order != 0 ? order : one.value().compareTo(other.value());
    }
  }

  private FacetSearch() {}

  /** Empty without {@code --by}. Fails if no article has a value. */
  static Optional<Facet> values(Corpus corpus, Questions questions, ComputeContext context) {
    return questions.by().map(field -> values(corpus, field, questions.maxValues(), context));
  }

  private static Facet values(
      Corpus corpus, FacetField field, int maxValues, ComputeContext context) {
    JavaRDD<Heading> headings = corpus.articles().map(Heading::of);
    JavaRDD<Size> sizes =
        Rdds.reduceByKey(
                headings.mapToPair(it -> new Tuple2<>(field.valueOf(it).orElse(Facet.NONE), 1L)),
                Long::sum)
            .map(it -> new Size(it._1(), it._2()));
    Map<String, Long> articles = new LinkedHashMap<>();
    context
        .step(
            "Grouping by " + field.label(),
            2 * headings.getNumPartitions(),
            () -> Rdds.takeOrdered(sizes, maxValues, LargestFirst.ORDER))
        .forEach(size -> articles.put(size.value(), size.articles()));
    long without = articles.getOrDefault(Facet.NONE, 0L);
    if (without == corpus.size()) {
      throw new UserError(
          "No article has a %1$s. Name its column with --column %1$s=NAME, or leave out --by."
              .formatted(field.label()));
    }
    if (without > 0) {
      context.warn(
          "The %s %s stands for %s with none."
              .formatted(field.label(), Facet.NONE, Numbers.count(without, "article")));
    }
    long rest = corpus.size() - articles.values().stream().mapToLong(it -> it).sum();
    if (rest > 0) {
      articles.merge(Facet.OTHER, rest, Long::sum);
      context.warn(
          "Beyond the largest %s, %s are counted as %s. Raise the setting max-by-values to tell them apart."
              .formatted(
                  Numbers.count(maxValues, field.label()),
                  Numbers.count(rest, "article"),
                  Facet.OTHER));
    }
    if (articles.size() == 1) {
      context.warn(
          "All articles have the same %1$s, so there is nothing to compare. Change --by, or name another column with --column %1$s=NAME."
              .formatted(field.label()));
    }
    long byHost = field == FacetField.SOURCE ? headings.filter(field::takesHost).count() : 0;
    if (byHost > 0) {
      context.warn(
          "The host in the URL stands for the source of %s with no outlet named. If a column names it, add --column source=NAME."
              .formatted(Numbers.count(byHost, "article")));
    }
    return new Facet(field, articles);
  }

  static Map<String, Shares> topics(
      Facet facet, JavaRDD<Mixed> articles, int topics, ComputeContext context) {
    Shared<Facet> shared = Shared.of(context.spark(), facet);
    JavaPairRDD<String, Mix> mixes =
        articles.mapToPair(
            it -> new Tuple2<>(shared.value().valueOf(it.document().heading()), it.mix()));
    return context.step(
        "Adding up topics by " + facet.field().label(),
        articles.getNumPartitions(),
        () -> Rdds.aggregateToMap(mixes, () -> new Shares(topics), Shares::add, Shares::add));
  }

  static Map<String, List<FacetFindings.Word>> words(
      Facet facet,
      JavaRDD<Document> documents,
      Vocabulary vocabulary,
      int limit,
      ComputeContext context) {
    Shared<Facet> shared = Shared.of(context.spark(), facet);
    JavaPairRDD<String, int[]> terms =
        documents.mapToPair(it -> new Tuple2<>(shared.value().valueOf(it.heading()), it.terms()));
    Map<String, List<WordFrequencies.Score>> scores =
        context.step(
            "Finding distinctive words",
            3 * documents.getNumPartitions(),
            () -> {
              Shared<WordFrequencies> all =
                  Shared.of(
                      context.spark(),
                      Rdds.aggregate(
                          documents.map(Document::terms),
                          WordFrequencies::new,
                          WordFrequencies::add,
                          WordFrequencies::add));
              return Rdds.collectAsMap(
                  Rdds.aggregateByKey(
                          terms, WordFrequencies::new, WordFrequencies::add, WordFrequencies::add)
                      .mapValues(own -> own.distinctive(all.value(), limit)));
            });
    Map<String, List<FacetFindings.Word>> words = new HashMap<>();
    scores.forEach(
        (value, best) ->
            words.put(
                value,
                best.stream()
                    .map(it -> new FacetFindings.Word(vocabulary.shown(it.term()), it.z()))
                    .toList()));
    return words;
  }
}
