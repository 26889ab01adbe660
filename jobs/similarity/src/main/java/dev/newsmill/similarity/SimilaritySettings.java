package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.TextSettings;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.similarity.copies.Shingling;
import dev.newsmill.similarity.embeddings.EmbeddingSettings;
import dev.newsmill.similarity.neighbors.Wanted;
import dev.newsmill.similarity.words.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings of similarity.
 *
 * @param reading the values of all settings that the stored vectors depend on
 * @param maxDriverText up to how many characters of input a local run does without Spark
 */
public record SimilaritySettings(
    CorpusSettings corpus,
    TextSettings text,
    Map<String, Object> reading,
    int top,
    double minScore,
    Method method,
    int mostExactArticles,
    int candidates,
    Shingling shingling,
    Optional<Query> query,
    Optional<String> like,
    Optional<String> cache,
    int cachedCorpora,
    int blockSize,
    int mostDriverArticles,
    long maxDriverText,
    boolean keepBoilerplate,
    StorySettings stories,
    Optional<EmbeddingSettings> embeddings) {
  private static final int MAX_NEIGHBORS = 2500;
  private static final double MIN_THRESHOLD = 0.1;

  /** With all of the reader's options. Changing this list makes every cache be built anew. */
  private static final List<String> INDEX_KEYS =
      List.of(
          "from",
          "until",
          "language",
          "min-term-articles",
          "max-term-share",
          "max-terms",
          "phrases",
          "block-size",
          "keep-boilerplate");

  /** How neighbours are found. */
  public enum Method {
    AUTO,
    EXACT,
    APPROXIMATE
  }

  /** A phrase, and how many of its articles to compare. */
  public record Query(String typed, Phrase phrase, int limit) {}

  /** Settings with no stories and no model, with which all work runs on Spark. */
  public SimilaritySettings(
      CorpusSettings corpus,
      TextSettings text,
      Map<String, Object> reading,
      int top,
      double minScore,
      Method method,
      int mostExactArticles,
      int candidates,
      Shingling shingling,
      Optional<Query> query,
      Optional<String> like,
      Optional<String> cache,
      int cachedCorpora,
      int blockSize,
      int mostDriverArticles) {
    this(
        corpus,
        text,
        reading,
        top,
        minScore,
        method,
        mostExactArticles,
        candidates,
        shingling,
        query,
        like,
        cache,
        cachedCorpora,
        blockSize,
        mostDriverArticles,
        0,
        false,
        StorySettings.OFF,
        Optional.empty());
  }

  static SimilaritySettings read(Settings settings) {
    Map<String, Object> reading = settings.jobValues();
    List<String> ofReader = CorpusSettings.FLAGS.stream().map(Flag::key).toList();
    reading.keySet().removeIf(key -> !INDEX_KEYS.contains(key) && !ofReader.contains(key));
    String cure = "Use a number from %s to 1, such as 0.8.".formatted(MIN_THRESHOLD);
    double threshold = settings.share("duplicate-threshold");
    settings.require(threshold >= MIN_THRESHOLD, "duplicate-threshold", cure);
    int limit = settings.number("limit", 1, 500);
    Optional<EmbeddingSettings> embeddings = EmbeddingSettings.read(settings);
    return new SimilaritySettings(
        CorpusSettings.read(settings),
        TextSettings.read(settings),
        reading,
        settings.number("top", 1, Integer.MAX_VALUE),
        settings.share("min-score"),
        settings.choice("method", Method.class),
        settings.number("max-exact-articles", 0, Integer.MAX_VALUE),
        settings.number("candidates", 1, 10_000),
        new Shingling(settings.number("shingle-words", 1, 100), threshold),
        settings.text("query").map(typed -> new Query(typed, phrase(typed, settings), limit)),
        settings.text("like"),
        settings.text("cache"),
        settings.number("cached-corpora", 1, 10_000),
        settings.number("block-size", 1, 100_000),
        settings.number("max-driver-articles", 1, 200_000_000),
        settings.size("max-driver-text", "0", "1GiB"),
        settings.isOn("keep-boilerplate"),
        StorySettings.read(settings, embeddings.map(EmbeddingSettings::weight).orElse(0.0)),
        embeddings);
  }

  /** What can be had of a corpus of this size. */
  Wanted wanted(int articles) {
    checkTop(articles);
    return new Wanted(Math.max(1, Math.min(top, articles - 1)), minScore);
  }

  void checkTop(int articles) {
    int possible = Math.min(top, articles - 1);
    if (possible > MAX_NEIGHBORS) {
      throw new UserError(
          "Cannot give %s neighbours for each article. Use --top %s or less."
              .formatted(Numbers.count(possible), MAX_NEIGHBORS));
    }
  }

  private static Phrase phrase(String typed, Settings settings) {
    return Phrase.of(typed)
        .orElseThrow(
            () ->
                settings.invalid(
                    "query", "It has no word. Use a keyword or phrase, such as \"gold medal\"."));
  }

  /** Whether the index must have the texts, and not only their vectors and words. */
  boolean needsTexts() {
    return query.isPresent() || cache.isPresent() || stories.wanted() || embeddings.isPresent();
  }
}
