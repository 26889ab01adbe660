package dev.newsmill.corpus;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Census;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Lexicon;
import dev.newsmill.vocabulary.Pruning;
import dev.newsmill.vocabulary.Usage;
import dev.newsmill.vocabulary.Vocabulary;
import dev.newsmill.vocabulary.VocabularyLearner;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A tokenized corpus, cached until it is closed. Vocabularies and documents are made from it. */
public final class Texts implements AutoCloseable {
  private static final long BLOCK_CHARACTERS = 16 << 20;
  private static final int PASSES_FOR_PHRASES = 3;
  private static final double NOTABLE_SHARE = 0.05;

  /** Up to this many, Spark writes a shuffle without holding it, and so without measuring it. */
  private static final int MOST_PARTS = 200;

  private record Block(List<Heading> headings, WordBlock words) implements Serializable {}

  private final Cached<Block> cache;
  private final JavaRDD<Block> blocks;
  private final TextRules rules;
  private final long size;
  private final ComputeContext context;
  private @Nullable LanguageCounts languages;

  @Internal
  public Texts(Corpus corpus, TextRules rules, ComputeContext context) {
    this(corpus.articles(), corpus.size(), rules, context);
  }

  /** For {@code size} articles in an order of the job's own. */
  @Internal
  public Texts(JavaRDD<Article> articles, long size, TextRules rules, ComputeContext context) {
    this.rules = rules;
    this.context = context;
    this.size = size;
    cache = Cached.of(articles.mapPartitions(some -> blocks(some, rules)));
    blocks = cache.rdd();
  }

  /**
   * @deprecated It needs a running command. Use the library, which needs only a session.
   */
  @Deprecated
  public Texts(Corpus corpus, TextRules rules, JobContext context) {
    this(corpus, rules, context.compute());
  }

  /**
   * @deprecated It needs a running command. Use the library, which needs only a session.
   */
  @Deprecated
  public Texts(JavaRDD<Article> articles, long size, TextRules rules, JobContext context) {
    this(articles, size, rules, context.compute());
  }

  /**
   * @deprecated It needs a running command. The library has the option {@code stop-words}.
   */
  @Deprecated
  public static List<String> stopWords(TextSettings settings, JobContext context)
      throws IOException {
    return stopWords(settings, context.compute());
  }

  /**
   * @deprecated It needs a running command. The library gives each article's language.
   */
  @Deprecated
  public static Language language(TextSettings settings, Corpus corpus, JobContext context) {
    return language(settings, corpus, context.compute());
  }

  /** The user's own stop words. Call it before reading the corpus, since it may fail. */
  @Internal
  public static List<String> stopWords(TextSettings settings, ComputeContext context)
      throws IOException {
    Optional<String> file = settings.stopWordsFile();
    return file.isEmpty()
        ? List.of()
        : TextRules.entriesOf(context.storage().readSideFile(file.get()));
  }

  @Internal
  public static Language language(TextSettings settings, Corpus corpus, ComputeContext context) {
    return settings.language().orElseGet(() -> LanguageVote.of(corpus, context));
  }

  /** The latest rules: those of --language for all articles, or else each one's own. */
  @Internal
  public static TextRules rules(
      TextSettings settings, List<String> stopWords, Corpus corpus, ComputeContext context) {
    Language language = language(settings, corpus, context);
    return settings.language().isPresent()
        ? TextRules.forAll(language, stopWords)
        : TextRules.byArticle(language, stopWords);
  }

  /** By whose rules the articles were read. The first call warns of those that lack stop words. */
  @Internal
  public LanguageCounts languages() {
    if (languages == null) {
      LanguageCounts counts =
          context.step(
              "Cutting into words",
              blocks.getNumPartitions(),
              () ->
                  Rdds.reduce(
                      blocks.map(block -> block.words().languages()),
                      (some, more) -> new LanguageCounts().add(some).add(more)));
      counts.ranked().stream()
          .filter(it -> it != Language.NONE || rules.byArticle())
          .filter(it -> !it.hasStopWords() && counts.of(it) >= NOTABLE_SHARE * size)
          .filter(it -> rules.stopWords().isEmpty())
          .forEach(
              it ->
                  context.warn(
                      "There are no stop words for %s, the language of %s. Add a list with --stop-words."
                          .formatted(
                              it == Language.NONE ? "what the input gives" : it.label(),
                              Numbers.count(counts.of(it), "article"))));
      languages = counts;
    }
    return languages;
  }

  public Vocabulary vocabulary(Pruning pruning) {
    return lexicon(pruning).vocabulary();
  }

  public Lexicon lexicon(Pruning pruning) {
    boolean mixed = languages().ranked().size() > 1;
    int passes = (pruning.phrases() ? PASSES_FOR_PHRASES : 1) + (mixed ? 1 : 0);
    TextRules own = rules.withSharedStems(Map.of());
    return context.step(
        pruning.phrases() ? "Finding words and phrases" : "Finding words",
        passes * 2 * blocks.getNumPartitions(),
        () ->
            mixed
                ? VocabularyLearner.learnAcrossLanguages(this::total, size, own, pruning)
                : VocabularyLearner.learn(this::total, size, own, pruning));
  }

  /** Every article in the corpus's order, also those with no term of the vocabulary. */
  public JavaRDD<Document> documents(Vocabulary vocabulary) {
    Shared<Vocabulary> shared = Shared.of(context.spark(), vocabulary);
    return blocks.flatMap(
        block -> {
          List<int[]> terms = shared.value().encode(block.words());
          return IntStream.range(0, terms.size())
              .mapToObj(i -> new Document(block.headings().get(i), terms.get(i)))
              .iterator();
        });
  }

  /** How many words there are, stop words aside. */
  public long wordCount() {
    return blocks.map(block -> block.words().wordCount()).fold(0L, Long::sum);
  }

  @Override
  public void close() {
    cache.close();
  }

  // Keys travel in bulk: one shuffle record for each would cost more than the counting.
  private Usage total(Census.Step<WordBlock> count, Census.Step<Usage> filter, int most) {
    int parts = Math.min(blocks.getNumPartitions(), MOST_PARTS);
    JavaPairRDD<Integer, Usage> byPart =
        blocks.flatMapToPair(
            block -> {
              List<Usage> split = count.apply(block.words()).split(parts);
              return IntStream.range(0, parts)
                  .mapToObj(part -> new Tuple2<>(part, split.get(part)))
                  .iterator();
            });
    // reduceByKey would spend most of its time estimating the size of all those keys.
    JavaRDD<Usage> sums =
        Rdds.partitionBy(byPart, new HashPartitioner(parts))
            .values()
            .mapPartitions(
                counts -> {
                  Usage sum = new Usage();
                  counts.forEachRemaining(sum::add);
                  return List.of(filter.apply(sum).atMost(most)).iterator();
                });
    return Rdds.reduce(sums, (some, more) -> some.add(more).atMost(most));
  }

  private static Iterator<Block> blocks(Iterator<Article> articles, TextRules rules) {
    return Stream.generate(() -> nextBlock(articles, rules))
        .takeWhile(block -> !block.headings().isEmpty())
        .iterator();
  }

  private static Block nextBlock(Iterator<Article> articles, TextRules rules) {
    List<Heading> headings = new ArrayList<>();
    WordBlock.Builder words = new WordBlock.Builder(rules);
    while (words.length() < BLOCK_CHARACTERS && articles.hasNext()) {
      Article article = articles.next();
      headings.add(Heading.of(article));
      words.add(article.text(), article.language());
    }
    return new Block(headings, words.build());
  }
}
