package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.ReaderVersion;
import dev.newsmill.corpus.Texts;
import dev.newsmill.corpus.VocabularyBuilder;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.TfIdf;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.library.WordLists;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Lexicon;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;
import org.apache.hadoop.fs.Path;

/**
 * Builds the index: sorts the articles by id into blocks, passes over each block's texts once, and
 * stores their headings, words and TF-IDF vectors.
 *
 * @param folder where the index's files go
 */
record CorpusIndexer(SimilaritySettings settings, Path folder, ComputeContext compute) {
  private static final double NOTABLE_SHARE = 0.05;

  /** A block whose headings and words are stored. */
  private record StoredBlock(String firstId, int articles, long words) implements Serializable {
    Catalogue.BlockFacts with(long weights) {
      return new Catalogue.BlockFacts(firstId, articles, words, weights);
    }
  }

  /** The same, with the stemmed words that its vectors are made of. */
  private record AnalyzedBlock(StoredBlock stored, WordBlock stems) implements Serializable {}

  private record WeightedBlock(Catalogue.BlockFacts facts, int withoutTerms)
      implements Serializable {}

  /**
   * The whole index. It closes the corpus as soon as that is not needed, to make room.
   *
   * @param withTexts whether to store the texts too, which only a search for a phrase needs
   */
  Library index(Corpus corpus, List<String> stopWords, boolean withTexts) {
    checkSize(corpus);
    settings.checkTop((int) corpus.size());
    TextRules rules = Texts.rules(settings.text(), stopWords, corpus, compute);
    Library.Writer writer = writer(corpus);
    Partitioned<AnalyzedBlock> blocks =
        sort(corpus)
            .perPartition(
                (block, articles) ->
                    analyze(block, Streams.of(articles).toList(), rules, writer, withTexts))
            .cache();
    try {
      VocabularyBuilder words =
          new VocabularyBuilder(blocks.map(AnalyzedBlock::stems), corpus.size(), rules, compute);
      String languages = words.languages().sentence();
      corpus.close();
      Lexicon lexicon = words.lexicon(settings.text().pruning());
      writer.terms(lexicon.vocabulary());
      List<WeightedBlock> weighted = storeVectors(blocks, lexicon, corpus.size(), writer);

      long withoutTerms = weighted.stream().mapToLong(WeightedBlock::withoutTerms).sum();
      warnOfShare(withoutTerms, corpus, "No usable word, and so no neighbours, in %s.");
      warnOfMissingBodies(corpus);
      Map<String, Long> counts = new LinkedHashMap<>(corpus.counts());
      counts.put("no_usable_words", withoutTerms);
      return index(
          new Catalogue(
              rules.language().code(),
              stopWords,
              lexicon.vocabulary().size(),
              weighted.stream().map(WeightedBlock::facts).toList(),
              counts,
              compute.warnings(),
              new Catalogue.Origin(
                  ReaderVersion.CURRENT, rules.version(), rules.byArticle(), languages)));
    } finally {
      blocks.release();
    }
  }

  /** An index with no terms and no vectors, which is all that the search for duplicates needs. */
  Library indexWithoutVectors(Corpus corpus) {
    checkSize(corpus);
    Library.Writer writer = writer(corpus);
    Partitioned<Catalogue.BlockFacts> blocks =
        sort(corpus)
            .perPartition(
                (block, articles) -> store(block, Streams.of(articles).toList(), writer).with(0));
    List<Catalogue.BlockFacts> facts =
        compute.step("Storing the articles", blocks.partitions(), blocks::collect);
    warnOfMissingBodies(corpus);
    return index(
        new Catalogue(
            Language.NONE.code(), List.of(), 0, facts, corpus.counts(), compute.warnings()));
  }

  private Partitioned<Article> sort(Corpus corpus) {
    return IdPartitioner.sort(corpus.partitioned(), settings.blockSize(), compute);
  }

  private static StoredBlock store(int block, List<Article> articles, Library.Writer writer) {
    WordLists words = WordLists.of(articles);
    writer.headings(block, articles);
    writer.words(block, words);
    return new StoredBlock(articles.get(0).id(), articles.size(), words.wordCount());
  }

  private static AnalyzedBlock analyze(
      int block,
      List<Article> articles,
      TextRules rules,
      Library.Writer writer,
      boolean withTexts) {
    if (withTexts) {
      writer.texts(block, articles);
    }
    WordBlock.Builder stems = new WordBlock.Builder(rules);
    articles.forEach(article -> stems.add(article.text(), article.language()));
    return new AnalyzedBlock(store(block, articles, writer), stems.build());
  }

  private List<WeightedBlock> storeVectors(
      Partitioned<AnalyzedBlock> blocks, Lexicon lexicon, long articles, Library.Writer writer) {
    TaskValue<Vocabulary> vocabulary = blocks.runner().share(lexicon.vocabulary());
    TaskValue<TfIdf> weights = blocks.runner().share(new TfIdf(lexicon.articles(), articles));
    Partitioned<WeightedBlock> weighted =
        blocks.perPartition(
            (block, only) -> {
              AnalyzedBlock analyzed = only.next();
              Vectors.Builder builder = new Vectors.Builder(0);
              int withoutTerms = 0;
              for (int[] terms : vocabulary.value().encode(analyzed.stems())) {
                weights.value().add(terms, builder);
                withoutTerms += terms.length == 0 ? 1 : 0;
              }
              Vectors vectors = builder.build();
              writer.vectors(block, vectors);
              return new WeightedBlock(analyzed.stored().with(vectors.weightCount()), withoutTerms);
            });
    return compute.step("Weighing words", weighted.partitions(), weighted::collect);
  }

  private Library.Writer writer(Corpus corpus) {
    return new Library.Writer(
        new Shelf(folder, compute.storageFor(corpus.partitioned().runner())::value));
  }

  private Library index(Catalogue catalogue) {
    Storage storage = compute.storage();
    return new Library(new Shelf(folder, () -> storage), catalogue);
  }

  private void checkSize(Corpus corpus) {
    if (corpus.size() > settings.mostDriverArticles()) {
      throw new UserError(
          ("There are %s articles, and max-driver-articles is %s. Raise it, and the driver's memory by 100 bytes for each,"
                  + " or narrow the input with --from and --until.")
              .formatted(
                  Numbers.count(corpus.size()), Numbers.count(settings.mostDriverArticles())));
    }
  }

  private void warnOfMissingBodies(Corpus corpus) {
    warnOfShare(
        corpus.counts().getOrDefault(Count.SUMMARY_ONLY.label(), 0L),
        corpus,
        "Copies are told by their bodies, so none can be found among the %s without one.");
  }

  private void warnOfShare(long articles, Corpus corpus, String warning) {
    if (articles > NOTABLE_SHARE * corpus.size()) {
      compute.warn(warning.formatted(Numbers.count(articles, "article")));
    }
  }
}
