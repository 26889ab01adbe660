package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The computation from top to bottom, for the command and the library alike: terms, shards, a
 * model, and each article's topics. Those stay cached for the tables until it is closed.
 */
final class TopicAnalysis implements AutoCloseable {
  private static final double NOTABLE_SHARE = 0.05;
  private static final double MIN_KNOWN_SHARE = 0.4;
  private static final double MIXED_SHARE = 0.1;

  private final TrendSettings settings;
  private final ComputeContext context;
  private final Map<String, Long> counts;
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private final boolean isModelGiven;
  private final Texts texts;
  private final ShardedCorpus shards;
  private final TrainedModel trained;
  private final TopicDistributions distributions;

  /** Trains a model on the corpus. */
  static TopicAnalysis train(
      Corpus corpus, List<String> stopWords, TrendSettings settings, ComputeContext context)
      throws IOException {
    TextRules rules = Texts.rules(settings.text(), stopWords, corpus, context);
    return new TopicAnalysis(corpus, rules, Optional.empty(), settings, context);
  }

  /** Applies a model to the corpus, by the text rules that it was trained with. */
  static TopicAnalysis apply(
      TopicModel model, Corpus corpus, TrendSettings settings, ComputeContext context)
      throws IOException {
    TextRules stored = model.vocabulary().rules();
    boolean byArticle = stored.byArticle() && settings.text().language().isEmpty();
    TextRules rules =
        new TextRules(
            stored.language(),
            stored.stopWords(),
            stored.version(),
            byArticle,
            stored.sharedStems());
    return new TopicAnalysis(corpus, rules, Optional.of(model), settings, context);
  }

  private TopicAnalysis(
      Corpus corpus,
      TextRules rules,
      Optional<TopicModel> given,
      TrendSettings settings,
      ComputeContext context)
      throws IOException {
    this.settings = settings;
    this.context = context;
    counts = new LinkedHashMap<>(corpus.counts());
    isModelGiven = given.isPresent();
    try {
      texts = new Texts(corpus, rules, context);
      releases.push(texts::close);
      Vocabulary vocabulary =
          isModelGiven ? given.get().vocabulary() : texts.vocabulary(settings.text().pruning());

      int topics = given.map(TopicModel::topicCount).orElse(settings.topics());
      shards = new ShardedCorpus(texts.documents(vocabulary), topics, settings.shards(), context);
      releases.push(shards::close);
      account(corpus.size(), vocabulary);

      if (isModelGiven) {
        warnOfUnknownWords(shards.tokens(), texts.wordCount());
        trained = new TrainedModel(given.get(), "The topics are those of the given model.");
      } else {
        warnOfMixedLanguages(texts.languages());
        trained =
            switch (settings.engine()) {
              case GIBBS -> GibbsEngine.train(shards, vocabulary, settings, context);
              case MLLIB -> MllibEngine.train(shards, vocabulary, settings, context);
            };
      }

      distributions = new TopicDistributions(shards, trained.model(), !isModelGiven, context);
      releases.push(distributions::close);
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      close();
      throw e;
    }
  }

  /** The model. The topics of a new one are numbered by their size. */
  TopicModel model() {
    return distributions.model();
  }

  TopicDistributions distributions() {
    return distributions;
  }

  List<Topic> topics() {
    return distributions.topics(settings.words(), settings.articles());
  }

  /** Empty if no article has a date. */
  Optional<Timeline> timeline() {
    long undated = shards.articles() - shards.datedArticles();
    if (undated > 0 && shards.datedArticles() > 0) {
      context.warn(
          "The timeline and the bursts leave out %s with no date."
              .formatted(Numbers.count(undated, "article")));
    }
    return shards.calendar(settings.period()).map(distributions::timeline);
  }

  List<Burst> bursts(Timeline timeline) {
    if (!isModelGiven) {
      return BurstSearch.run(
          shards.shards().flatMap(List::iterator), model().vocabulary(), timeline, context);
    }
    // In the corpus's own terms, since the words that burst are those that an old model lacks.
    Vocabulary own = texts.vocabulary(settings.text().pruning());
    return BurstSearch.run(texts.documents(own), own, timeline, context);
  }

  /** Puts the results together, and warns of what is doubtful in them. */
  Findings findings(List<Topic> topics, Optional<Timeline> timeline, List<Burst> bursts) {
    String method = texts.languages().sentence() + " " + trained.method();
    Findings findings = new Findings(shards.articles(), method, topics, timeline, bursts);
    findings.doubts().forEach(context::warn);
    return findings;
  }

  /** For summary.json. */
  Map<String, Long> counts() {
    return counts;
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }

  private void warnOfMixedLanguages(LanguageCounts languages) {
    Language main = languages.commonest().orElse(Language.NONE);
    long others = languages.total() - languages.of(main);
    if (others >= Math.max(2, MIXED_SHARE * languages.total())) {
      context.warn(
          ("Beside %s, there are %s in other languages (most often: %s), and a topic seldom spans two."
                  + " For one language's topics, add --only-language %s.")
              .formatted(
                  main.label(),
                  Numbers.count(others, "article"),
                  languages.ranked().get(1).label(),
                  main.code()));
    }
  }

  private void account(long articles, Vocabulary vocabulary) {
    if (shards.articles() == 0) {
      throw new UserError(
          isModelGiven
              ? "No article has a word that the model knows. Check the --input, or train without --model."
              : "No article has a usable word: all are stop words, numbers, too rare or in nearly every article."
                  + " Check the text column, or add --set min-term-articles=1 --set max-term-share=1.");
    }
    long wordless = articles - shards.articles();
    counts.put("articles_with_topics", shards.articles());
    counts.put("no_usable_words", wordless);
    counts.put("dated_articles", shards.datedArticles());
    counts.put("terms", (long) vocabulary.size());
    counts.put("tokens", shards.tokens());
    counts.put("shards", (long) shards.shards().getNumPartitions());
    if (wordless > NOTABLE_SHARE * articles) {
      context.warn(
          "No usable word, and so no topics, in %s.".formatted(Numbers.count(wordless, "article")));
    }
  }

  private void warnOfUnknownWords(long known, long words) {
    if (known < MIN_KNOWN_SHARE * words) {
      context.warn(
          "The model knows only %s of the articles' words. Check their language, or train a new model."
              .formatted(Numbers.percent(known, words)));
    }
  }

  /** A schedule may repeat the options that trained the model, but must not seem to change it. */
  static void requireAgreement(TopicModel model, TrendSettings settings, List<String> stopWords) {
    TextRules rules = model.vocabulary().rules();
    if (settings.topicsGiven() && settings.topics() != model.topicCount()) {
      throw disagreement("--topics", Numbers.count(model.topicCount(), "topic"));
    }
    if (settings.text().language().filter(asked -> asked != rules.language()).isPresent()) {
      throw disagreement("--language", "the language " + rules.language().code());
    }
    List<String> asStored =
        rules.version() == 1 ? TextRules.wordsOf(String.join("\n", stopWords)) : stopWords;
    if (!stopWords.isEmpty() && !asStored.equals(rules.stopWords())) {
      throw disagreement("--stop-words", "other stop words");
    }
  }

  private static UserError disagreement(String flag, String fact) {
    return new UserError(
        "The model was trained with %s. Leave out %s, or train anew without --model."
            .formatted(fact, flag));
  }
}
