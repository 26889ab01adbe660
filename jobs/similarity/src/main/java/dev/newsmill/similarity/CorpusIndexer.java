package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.corpus.VocabularyBuilder;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.boilerplate.Boilerplate;
import dev.newsmill.similarity.boilerplate.NoticeDetector;
import dev.newsmill.similarity.languages.Numerals;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.WordLists;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Lexicon;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.apache.hadoop.fs.Path;

/**
 * Builds the index: sorts the articles by id into blocks, passes over each block's texts once, and
 * stores their headings, words and TF-IDF vectors. Those are of the texts without boilerplate.
 *
 * @param folder where the index's files go
 */
record CorpusIndexer(SimilaritySettings settings, Path folder, ComputeContext compute) {
  private static final double NOTABLE_SHARE = 0.05;
  private static final int QUOTED_CHARACTERS = 100;

  /**
   * The articles to index.
   *
   * @param close frees them, which is done as soon as possible to make room
   */
  record Input(Partitioned<Article> articles, long size, Map<String, Long> counts, Runnable close) {
    static Input of(Corpus corpus) {
      return new Input(corpus.partitioned(), corpus.size(), corpus.counts(), corpus::close);
    }
  }

  /** A block whose headings and words are stored. */
  private record StoredBlock(String firstId, int articles, long words, int withBoilerplate)
      implements Serializable {
    Catalogue.BlockFacts with(long weights) {
      return new Catalogue.BlockFacts(firstId, articles, words, weights);
    }
  }

  /** The same, with the stemmed words that its vectors are made of, and each text's numbers. */
  private record AnalyzedBlock(StoredBlock stored, WordBlock stems, List<String> numbers)
      implements Serializable {
    WordBlock words(boolean withNumbers) {
      return withNumbers ? stems.followedBy(numbers) : stems;
    }
  }

  private record WeightedBlock(StoredBlock stored, long weights, int withoutTerms)
      implements Serializable {}

  /** The whole index, by the rules that the settings and the corpus's languages call for. */
  Library index(Corpus corpus, List<String> stopWords, boolean withTexts) {
    checkSize(corpus.size());
    settings.checkTop((int) corpus.size());
    return index(
        Input.of(corpus), Texts.rules(settings.text(), stopWords, corpus, compute), withTexts);
  }

  /**
   * The whole index.
   *
   * @param withTexts whether to store the texts too, which the search for neighbours does not need
   */
  Library index(Input input, TextRules rules, boolean withTexts) {
    checkSize(input.size());
    Library.Writer writer = writer(input);
    Partitioned<Article> sorted = sort(input);
    List<NoticeDetector.Notice> notices = findBoilerplate(sorted, rules);
    TaskValue<Boilerplate> boilerplate = store(notices, writer, input);
    Partitioned<AnalyzedBlock> blocks =
        sorted
            .perPartition(
                (block, some) -> {
                  List<Article> articles = Streams.of(some).toList();
                  if (withTexts) {
                    writer.texts(block, articles);
                  }
                  return analyze(block, articles, boilerplate.value(), rules, writer);
                })
            .cache();
    try {
      VocabularyBuilder words =
          new VocabularyBuilder(blocks.map(AnalyzedBlock::stems), input.size(), rules, compute);
      LanguageCounts languages = words.languages();
      input.close().run();
      boolean mixed = Weighting.isMixed(languages);
      Partitioned<WordBlock> terms = blocks.map(block -> block.words(mixed));
      Lexicon lexicon = words.over(terms).lexicon(settings.text().pruning());
      writer.terms(lexicon.vocabulary());
      List<WeightedBlock> weighted =
          storeVectors(blocks, mixed, Weighting.learn(lexicon, languages, terms, compute), writer);
      long withoutTerms = weighted.stream().mapToLong(WeightedBlock::withoutTerms).sum();
      warnOfShare(withoutTerms, input, "No usable word, and so no neighbours, in %s.");
      Map<String, Long> counts =
          account(input, notices, weighted.stream().map(WeightedBlock::stored).toList());
      counts.put("no_usable_words", withoutTerms);
      return index(
          new Catalogue(
              rules.language().code(),
              rules.stopWords(),
              lexicon.vocabulary().size(),
              weighted.stream().map(it -> it.stored().with(it.weights())).toList(),
              counts,
              compute.warnings(),
              Catalogue.Origin.current(rules, languages.sentence())));
    } finally {
      blocks.release();
    }
  }

  /** An index with no terms and no vectors, which is all that the search for duplicates needs. */
  Library indexWithoutVectors(Corpus corpus) {
    checkSize(corpus.size());
    Input input = Input.of(corpus);
    Library.Writer writer = writer(input);
    Partitioned<Article> sorted = sort(input);
    List<NoticeDetector.Notice> notices =
        findBoilerplate(sorted, TextRules.byArticle(Language.ENGLISH, List.of()));
    TaskValue<Boilerplate> boilerplate = store(notices, writer, input);
    Partitioned<StoredBlock> blocks =
        sorted.perPartition(
            (block, some) -> {
              List<Article> articles = Streams.of(some).toList();
              return store(block, articles, cleaned(articles, boilerplate.value()), writer);
            });
    List<StoredBlock> stored =
        compute.step("Storing the articles", blocks.partitions(), blocks::collect);
    Map<String, Long> counts = account(input, notices, stored);
    return index(
        new Catalogue(
            Language.NONE.code(),
            List.of(),
            0,
            stored.stream().map(block -> block.with(0)).toList(),
            counts,
            compute.warnings()));
  }

  private List<NoticeDetector.Notice> findBoilerplate(
      Partitioned<Article> articles, TextRules rules) {
    return settings.keepBoilerplate() ? List.of() : BoilerplateSearch.run(articles, rules, compute);
  }

  private static TaskValue<Boilerplate> store(
      List<NoticeDetector.Notice> notices, Library.Writer writer, Input input) {
    Boilerplate boilerplate =
        new Boilerplate(
            notices.stream().flatMap(it -> it.sentences().stream()).mapToLong(it -> it).toArray());
    writer.boilerplate(boilerplate);
    return input.articles().runner().share(boilerplate);
  }

  private static StoredBlock store(
      int block, List<Article> articles, List<Article> cleaned, Library.Writer writer) {
    WordLists words = WordLists.of(cleaned);
    writer.headings(block, articles);
    writer.words(block, words);
    long changed =
        IntStream.range(0, articles.size())
            .filter(row -> !articles.get(row).equals(cleaned.get(row)))
            .count();
    return new StoredBlock(articles.get(0).id(), articles.size(), words.wordCount(), (int) changed);
  }

  private Partitioned<Article> sort(Input input) {
    return IdPartitioner.sort(input.articles(), settings.blockSize(), compute);
  }

  private static List<Article> cleaned(List<Article> articles, Boilerplate boilerplate) {
    return articles.stream().map(boilerplate::removedFrom).toList();
  }

  private static AnalyzedBlock analyze(
      int block,
      List<Article> articles,
      Boilerplate boilerplate,
      TextRules rules,
      Library.Writer writer) {
    List<Article> cleaned = cleaned(articles, boilerplate);
    WordBlock.Builder stems = new WordBlock.Builder(rules);
    List<String> numbers = new ArrayList<>();
    for (Article article : cleaned) {
      String text = article.text();
      stems.add(text, article.language());
      numbers.add(Numerals.in(text));
    }
    return new AnalyzedBlock(store(block, articles, cleaned, writer), stems.build(), numbers);
  }

  private List<WeightedBlock> storeVectors(
      Partitioned<AnalyzedBlock> blocks,
      boolean mixed,
      Weighting weighting,
      Library.Writer writer) {
    TaskValue<Weighting> shared = blocks.runner().share(weighting);
    Partitioned<WeightedBlock> weighted =
        blocks.perPartition(
            (block, only) -> {
              AnalyzedBlock analyzed = only.next();
              Weighting.Weighted result = shared.value().weigh(analyzed.words(mixed), 0);
              writer.vectors(block, result.vectors());
              if (shared.value().languages().total() < Library.SMALL_CORPUS) {
                writer.storyVectors(
                    block,
                    shared.value().weigh(analyzed.words(mixed), Library.SMALL_CORPUS).vectors());
              }
              return new WeightedBlock(
                  analyzed.stored(), result.vectors().weightCount(), result.withoutTerms());
            });
    return compute.step("Weighing words", weighted.partitions(), weighted::collect);
  }

  private Library.Writer writer(Input input) {
    return new Library.Writer(
        new Shelf(folder, compute.storageFor(input.articles().runner())::value));
  }

  private Library index(Catalogue catalogue) {
    Storage storage = compute.storage();
    return new Library(new Shelf(folder, () -> storage), catalogue);
  }

  private void checkSize(long articles) {
    if (articles > settings.mostDriverArticles()) {
      throw new UserError(
          ("There are %s articles, and max-driver-articles is %s. Raise it, and the driver's memory by 100 bytes for each,"
                  + " or narrow the input with --from and --until.")
              .formatted(Numbers.count(articles), Numbers.count(settings.mostDriverArticles())));
    }
  }

  /** The counts of the input and of its boilerplate, with warnings of what was not compared. */
  private Map<String, Long> account(
      Input input, List<NoticeDetector.Notice> notices, List<StoredBlock> blocks) {
    warnOfShare(
        input.counts().getOrDefault(Count.SUMMARY_ONLY.label(), 0L),
        input,
        "Copies are told by their bodies, so none can be found among the %s without one.");
    long withBoilerplate = blocks.stream().mapToLong(StoredBlock::withBoilerplate).sum();
    if (withBoilerplate > 0) {
      compute.warn(
          "Boilerplate was left out of %s, such as \"%s\". If it is part of the news, use --keep-boilerplate."
              .formatted(
                  Numbers.count(withBoilerplate, "article"),
                  StringUtils.abbreviate(notices.get(0).text(), "…", QUOTED_CHARACTERS)));
    }
    Map<String, Long> counts = new LinkedHashMap<>(input.counts());
    counts.put("with_boilerplate", withBoilerplate);
    return counts;
  }

  private void warnOfShare(long articles, Input input, String warning) {
    if (articles > NOTABLE_SHARE * input.size()) {
      compute.warn(warning.formatted(Numbers.count(articles, "article")));
    }
  }
}
