package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.ReaderVersion;
import dev.newsmill.corpus.Texts;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.TfIdf;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.library.WordLists;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Lexicon;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** Reads the input, and writes it to a shelf as a {@link Library}. */
final class Stocking {
  private static final double NOTABLE_SHARE = 0.05;

  record Worded(String firstId, int articles, long words) implements Serializable {}

  private record Weighed(long weights, int withoutTerms) implements Serializable {}

  private Stocking() {}

  static Catalogue run(
      SimilaritySettings settings, List<String> stopWords, Shelf shelf, JobContext context)
      throws IOException {
    Library.Writer writer = new Library.Writer(shelf);
    Map<String, Long> counts = new LinkedHashMap<>();
    JavaRDD<Article> sorted;
    TextRules rules;
    List<Worded> worded;
    long size;
    try (Corpus corpus = Corpus.read(settings.corpus(), context)) {
      size = corpus.size();
      if (size > settings.mostDriverArticles()) {
        throw new UserError(
            ("There are %s articles, and max-driver-articles is %s. Raise it, and the driver's memory by 100 bytes for each,"
                    + " or narrow the input with --from and --until.")
                .formatted(Numbers.count(size), Numbers.count(settings.mostDriverArticles())));
      }
      settings.checkTop((int) size);
      counts.putAll(corpus.counts());
      rules = Texts.rules(settings.text(), stopWords, corpus, context.compute());
      sorted = IdOrder.sort(corpus.articles(), settings.blockSize(), context);
      JavaRDD<Worded> written =
          writeWords(sorted, writer, settings.query().isPresent() || settings.cache().isPresent());
      worded =
          context.step(
              "Storing the articles",
              corpus.articles().getNumPartitions() + sorted.getNumPartitions(),
              written::collect);
    }
    try (Texts texts = new Texts(sorted, size, rules, context.compute())) {
      Lexicon lexicon = texts.lexicon(settings.text().pruning());
      writer.terms(lexicon.vocabulary());
      JavaRDD<Weighed> written =
          writeVectors(
              texts.documents(lexicon.vocabulary()),
              context.spark().broadcast(new TfIdf(lexicon.articles(), size)),
              writer);
      List<Weighed> weighed = context.step("Weighing words", worded.size(), written::collect);
      counts.put("no_usable_words", weighed.stream().mapToLong(Weighed::withoutTerms).sum());
      warn(counts, size, context);
      return new Catalogue(
          rules.language().code(),
          stopWords,
          lexicon.vocabulary().size(),
          IntStream.range(0, worded.size())
              .mapToObj(block -> facts(worded.get(block), weighed.get(block)))
              .toList(),
          counts,
          context.warnings(),
          new Catalogue.Origin(
              ReaderVersion.CURRENT,
              rules.version(),
              rules.byArticle(),
              texts.languages().sentence()));
    }
  }

  static JavaRDD<Worded> writeWords(
      JavaRDD<Article> sorted, Library.Writer writer, boolean keepTexts) {
    return sorted.mapPartitionsWithIndex(
        (block, rows) -> {
          List<Article> articles = Streams.of(rows).toList();
          WordLists words = WordLists.of(articles);
          writer.headings(block, articles);
          writer.words(block, words);
          if (keepTexts) {
            writer.texts(block, articles);
          }
          return List.of(new Worded(articles.get(0).id(), articles.size(), words.wordCount()))
              .iterator();
        },
        false);
  }

  private static JavaRDD<Weighed> writeVectors(
      JavaRDD<Document> documents, Broadcast<TfIdf> weights, Library.Writer writer) {
    return documents.mapPartitionsWithIndex(
        (block, rows) -> {
          Vectors.Builder builder = new Vectors.Builder(0);
          int withoutTerms = 0;
          while (rows.hasNext()) {
            int[] terms = rows.next().terms();
            weights.value().add(terms, builder);
            withoutTerms += terms.length == 0 ? 1 : 0;
          }
          Vectors vectors = builder.build();
          writer.vectors(block, vectors);
          return List.of(new Weighed(vectors.weightCount(), withoutTerms)).iterator();
        },
        false);
  }

  private static void warn(Map<String, Long> counts, long size, JobContext context) {
    long wordless = counts.getOrDefault("no_usable_words", 0L);
    if (wordless > NOTABLE_SHARE * size) {
      context.warn(
          "No usable word, and so no neighbours, in %s."
              .formatted(Numbers.count(wordless, "article")));
    }
    long bodiless = counts.getOrDefault(Count.SUMMARY_ONLY.label(), 0L);
    if (bodiless > NOTABLE_SHARE * size) {
      context.warn(
          "Copies are told by their bodies, so none can be found among the %s without one."
              .formatted(Numbers.count(bodiless, "article")));
    }
  }

  private static Catalogue.BlockFacts facts(Worded worded, Weighed weighed) {
    return new Catalogue.BlockFacts(
        worded.firstId(), worded.articles(), worded.words(), weighed.weights());
  }
}
