package dev.newsmill.corpus;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Shared;
import dev.newsmill.spark.SparkRunner;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Lexicon;
import dev.newsmill.vocabulary.Pruning;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** A tokenized corpus, cached until it is closed. Vocabularies and documents are made from it. */
public final class Texts implements AutoCloseable {
  private static final long BLOCK_CHARACTERS = 16 << 20;

  private record Block(List<Heading> headings, WordBlock words) implements Serializable {}

  private final Cached<Block> cache;
  private final JavaRDD<Block> blocks;
  private final VocabularyBuilder words;
  private final ComputeContext context;

  @Internal
  public Texts(Corpus corpus, TextRules rules, ComputeContext context) {
    this(corpus.articles(), corpus.size(), rules, context);
  }

  /** For {@code size} articles in an order of the job's own. */
  @Internal
  public Texts(JavaRDD<Article> articles, long size, TextRules rules, ComputeContext context) {
    this.context = context;
    cache = Cached.of(articles.mapPartitions(some -> blocks(some, rules)));
    blocks = cache.rdd();
    words = new VocabularyBuilder(SparkRunner.of(blocks).map(Block::words), size, rules, context);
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

  /** See {@link VocabularyBuilder#languages}. */
  @Internal
  public LanguageCounts languages() {
    return words.languages();
  }

  public Vocabulary vocabulary(Pruning pruning) {
    return lexicon(pruning).vocabulary();
  }

  public Lexicon lexicon(Pruning pruning) {
    return words.lexicon(pruning);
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
