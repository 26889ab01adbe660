package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.job.JobContext;
import dev.newsmill.text.Language;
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
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** A corpus cut into words, once, from which vocabularies and documents are made. */
public final class Texts implements AutoCloseable {
  private static final long BLOCK_CHARACTERS = 16 << 20;
  private static final int PASSES_FOR_PHRASES = 3;

  /** Up to this many, Spark writes a shuffle without holding it, and so without measuring it. */
  private static final int MOST_PARTS = 200;

  private record Block(List<Heading> headings, WordBlock words) implements Serializable {}

  private final JavaRDD<Block> blocks;
  private final TextRules rules;
  private final long size;
  private final JobContext context;

  public Texts(Corpus corpus, TextRules rules, JobContext context) {
    this(corpus.articles(), corpus.size(), rules, context);
  }

  /** For {@code size} articles in an order of the job's own. */
  public Texts(JavaRDD<Article> articles, long size, TextRules rules, JobContext context) {
    this.rules = rules;
    this.context = context;
    this.size = size;
    blocks =
        articles.mapPartitions(some -> blocks(some, rules)).persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** The user's own stop words. Call it before reading the corpus, since it may fail. */
  public static List<String> stopWords(TextSettings settings, JobContext context)
      throws IOException {
    Optional<String> file = settings.stopWordsFile();
    return file.isEmpty()
        ? List.of()
        : TextRules.wordsOf(context.storage().readSideFile(file.get()));
  }

  public static Language language(TextSettings settings, Corpus corpus, JobContext context) {
    return settings.language().orElseGet(() -> LanguageVote.of(corpus, context));
  }

  public Vocabulary vocabulary(Pruning pruning) {
    return lexicon(pruning).vocabulary();
  }

  public Lexicon lexicon(Pruning pruning) {
    return context.step(
        pruning.phrases() ? "Finding words and phrases" : "Finding words",
        (pruning.phrases() ? PASSES_FOR_PHRASES : 1) * 2 * blocks.getNumPartitions(),
        () -> VocabularyLearner.learn(this::total, size, rules, pruning));
  }

  /** Every article in the corpus's order, also those with no term of the vocabulary. */
  public JavaRDD<Document> documents(Vocabulary vocabulary) {
    Broadcast<Vocabulary> shared = context.spark().broadcast(vocabulary);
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
    blocks.unpersist(false);
  }

  // Keys travel in bulk: one shuffle record for each would cost more than the counting.
  private Usage total(Census.Step<WordBlock> count, Census.Step<Usage> filter, int most) {
    int parts = Math.min(blocks.getNumPartitions(), MOST_PARTS);
    return blocks
        .flatMapToPair(
            block -> {
              List<Usage> split = count.apply(block.words()).split(parts);
              return IntStream.range(0, parts)
                  .mapToObj(part -> new Tuple2<>(part, split.get(part)))
                  .iterator();
            })
        // reduceByKey would spend most of its time estimating the size of all those keys.
        .partitionBy(new HashPartitioner(parts))
        .values()
        .mapPartitions(
            counts -> {
              Usage sum = new Usage();
              counts.forEachRemaining(sum::add);
              return List.of(filter.apply(sum).atMost(most)).iterator();
            })
        .fold(new Usage(), (some, more) -> some.add(more).atMost(most));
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
      words.add(article.text());
    }
    return new Block(headings, words.build());
  }
}
