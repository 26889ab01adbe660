package dev.newsmill.ldatrends;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Answers;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.results.TrendReport;
import dev.newsmill.ldatrends.topics.LabelFile;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Cached;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The computation from top to bottom, for the command and the library alike: terms, shards, a
 * model, and each article's topics. Those stay cached for the tables until it is closed.
 */
final class TopicAnalysis implements AutoCloseable {
  static final String COPIES = "burst_copies";

  private final TrendSettings settings;
  private final ComputeContext context;
  private final Map<String, Long> counts;
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private final boolean isModelGiven;
  private final Texts texts;
  private final ShardedCorpus shards;
  private final TrainedModel trained;
  private final TopicDistributions distributions;
  private final TopicChoice topicChoice;
  private @Nullable Encoded ownTerms;
  private @Nullable Copies copies;

  /** The articles as terms of a vocabulary. */
  private record Encoded(Vocabulary vocabulary, JavaRDD<Document> documents) {}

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
      ShardedCorpus first = shard(vocabulary, topics);
      CorpusChecks checks = new CorpusChecks(isModelGiven, context);
      counts.putAll(checks.account(corpus.size(), first, vocabulary));
      if (isModelGiven) {
        shards = first;
        topicChoice = TopicChoice.OF_MODEL;
        checks.warnOfUnknownWords(shards.tokens(), texts.wordCount());
        trained = new TrainedModel(given.get(), "The topics are those of the given model.");
      } else {
        checks.warnOfMixedLanguages(texts.languages());
        topicChoice = chooseTopics(first, vocabulary);
        topics = topicChoice.topics().orElse(topics);
        // As if the number had been given, so that giving it repeats the run.
        boolean suits =
            settings.shards().isPresent()
                || first.countFor(topics) == first.shards().getNumPartitions();
        shards = suits ? first : shard(vocabulary, topics);
        trained = train(shards, vocabulary, topics);
      }
      counts.put("shards", (long) shards.shards().getNumPartitions());
      counts.put("topics", (long) topics);
      counts.put(COPIES, 0L);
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

  TopicChoice topicChoice() {
    return topicChoice;
  }

  /** Gives topics the user's labels. Call it before any table is made. */
  void relabel(LabelFile labels) {
    distributions.relabel(labels);
    if (!isModelGiven && !labels.agreesWith(distributions.shares())) {
      context.warn(
          "The shares in %s are not those of these topics, so its labels may name other topics. To keep the topics that you labelled, add --model with that run's output."
              .formatted(labels.name()));
    }
  }

  /** The bursts, grouped. */
  List<Event> events(Timeline timeline) {
    Encoded own = ownTerms();
    Copies ofOwn =
        isModelGiven ? new Copies(own.documents(), timeline.calendar().period()) : copies(timeline);
    List<Event> events =
        BurstSearch.run(ofOwn.mark(own.documents()), own.vocabulary(), timeline, context);
    counts.put(COPIES, ofOwn.count());
    return events;
  }

  /** For the topics that the report charts. */
  PeriodHeadlines headlines(Timeline timeline) {
    int[] largest =
        Arrays.stream(distributions.shares().ranking())
            .limit(TrendReport.chartedTopics(timeline))
            .toArray();
    return HeadlineSearch.ofTopics(
        copies(timeline).mark(distributions.articles()), largest, timeline, context);
  }

  Map<String, Shares> topicsBy(Facet facet) {
    return FacetSearch.topics(facet, distributions.articles(), model().topicCount(), context);
  }

  Map<String, List<FacetFindings.Word>> wordsBy(Facet facet) {
    Encoded own = ownTerms();
    return FacetSearch.words(facet, own.documents(), own.vocabulary(), settings.words(), context);
  }

  /** Puts the results together, and warns of what is doubtful in them. */
  Findings findings(List<Topic> topics, Optional<Timeline> timeline, Answers answers) {
    String method = texts.languages().sentence() + " " + trained.method();
    List<Burst> bursts = answers.bursts().stream().map(Event.Member::burst).toList();
    Findings findings = new Findings(shards.articles(), method, topics, timeline, bursts, answers);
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

  private ShardedCorpus shard(Vocabulary vocabulary, int topics) {
    ShardedCorpus sharded =
        new ShardedCorpus(texts.documents(vocabulary), topics, settings.shards(), context);
    releases.push(sharded::close);
    return sharded;
  }

  private TopicChoice chooseTopics(ShardedCorpus corpus, Vocabulary vocabulary) {
    if (!settings.questions().choosesTopics()) {
      return TopicChoice.OF_SETTINGS;
    }
    TopicChoice choice = GibbsEngine.chooseTopics(corpus, vocabulary, context);
    if (choice.topics().isEmpty()) {
      context.warn(
          "The articles are too few, too short or too much alike to choose a number of topics, so there are %s. Give --topics a number."
              .formatted(settings.topics()));
    }
    return choice;
  }

  private TrainedModel train(ShardedCorpus corpus, Vocabulary vocabulary, int topics)
      throws IOException {
    return switch (settings.engine()) {
      case GIBBS -> GibbsEngine.train(corpus, vocabulary, topics, settings, context);
      case MLLIB -> MllibEngine.train(corpus, vocabulary, topics, settings, context);
    };
  }

  /**
   * In the corpus's own terms, since the words that stand out are those that an old model lacks.
   */
  private Encoded ownTerms() {
    if (!isModelGiven) {
      return new Encoded(model().vocabulary(), shards.shards().flatMap(List::iterator));
    }
    if (ownTerms == null) {
      Vocabulary own = texts.vocabulary(settings.text().pruning());
      Cached<Document> documents = Cached.of(texts.documents(own));
      releases.push(documents::close);
      ownTerms = new Encoded(own, documents.rdd());
    }
    return ownTerms;
  }

  private Copies copies(Timeline timeline) {
    if (copies == null) {
      copies = new Copies(shards.shards().flatMap(List::iterator), timeline.calendar().period());
    }
    return copies;
  }
}
