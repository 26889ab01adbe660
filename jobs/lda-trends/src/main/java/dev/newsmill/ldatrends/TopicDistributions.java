package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.model.Inference;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.topics.BestArticles;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Coherence;
import dev.newsmill.ldatrends.topics.Distinctiveness;
import dev.newsmill.ldatrends.topics.LabelFile;
import dev.newsmill.ldatrends.topics.Mixed;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.topics.TopicLabels;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.spark.TableRows;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Every article's distribution over the topics, cached, and the sums that follow from them. */
final class TopicDistributions implements AutoCloseable {
  private static final Table TABLE =
      Table.named("article_topics")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "topic")
          .with(ColumnType.DECIMALS, "weights");

  private static final Table SHEET =
      Table.named("article_sheet")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "topic")
          .with(ColumnType.TEXT, "label")
          .with(ColumnType.DECIMAL, "weight")
          .with(ColumnType.TEXT, "title")
          .with(ColumnType.TIMESTAMP, "published")
          .with(ColumnType.TEXT, "url", "source", "section");

  private final Cached<List<Mixed>> cache;

  private final JavaRDD<List<Mixed>> shards;
  private TopicModel model;
  private final Mix shares;

  /** The topics of a new model get labels, and the largest becomes number 0, and so on. */
  TopicDistributions(
      ShardedCorpus corpus, TopicModel found, boolean isNew, ComputeContext context) {

    int topics = found.topicCount();
    Shared<TopicModel> shared = Shared.of(context.spark(), found);
    cache =
        Cached.of(
            corpus
                .shards()
                .map(
                    shard ->
                        shard.stream()
                            .map(it -> new Mixed(it, Inference.mix(shared.value(), it.terms())))
                            .toList()));
    JavaRDD<List<Mixed>> cached = cache.rdd();
    Mix mean;
    TopicModel labelled;
    try {
      mean =
          context.step(
              "Finding each article's topics",
              cached.getNumPartitions(),
              () ->
                  Rdds.aggregate(
                          cached.flatMap(List::iterator).map(Mixed::mix),
                          () -> new Shares(topics),
                          Shares::add,
                          Shares::add)
                      .mean());
      labelled = isNew ? withDistinctiveLabels(found, cached, mean) : found;
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      cache.close();
      throw e;
    }
    int[] order = isNew ? mean.ranking() : IntStream.range(0, topics).toArray();
    model = labelled.reordered(order);
    shares = mean.reordered(order);
    shards =
        cached.map(
            shard ->
                shard.stream()
                    .map(it -> new Mixed(it.document(), it.mix().reordered(order)))
                    .toList());
  }

  TopicModel model() {
    return model;
  }

  void relabel(LabelFile labels) {
    model = labels.applyTo(model);
  }

  /** The mean of all articles' distributions. */
  Mix shares() {
    return shares;
  }

  /** In the partitions and the order of the corpus's shards. */
  JavaRDD<Mixed> articles() {
    return shards.flatMap(List::iterator);
  }

  List<Topic> topics(int words, int articles) {
    List<List<TopicModel.Word>> top = model.topWords(Math.max(words, Coherence.WORDS));
    Coherence coherence = coherence(top);
    Map<Integer, List<Candidate>> best = bestArticles(articles);
    List<Topic> topics =
        IntStream.range(0, model.topicCount())
            .mapToObj(
                topic ->
                    Topic.of(
                        topic,
                        shares.weight(topic),
                        coherence.of(topic),
                        shown(top.get(topic), model),
                        words,
                        requireNonNull(best.get(topic))))
            .toList();
    return labelled(topics, model);
  }

  /** The topics as far as the model alone tells them: with no share, coherence or articles. */
  static List<Topic> withoutArticles(TopicModel model, int words) {
    List<List<TopicModel.Word>> top = model.topWords(Math.max(words, Coherence.WORDS));
    return labelled(
        IntStream.range(0, model.topicCount())
            .mapToObj(
                topic -> Topic.of(topic, 0, 0, shown(top.get(topic), model), words, List.of()))
            .toList(),
        model);
  }

  /** The topics, with the model's labels. */
  static List<Topic> labelled(List<Topic> topics, TopicModel model) {
    List<String> labels = TopicLabels.of(model);
    return topics.stream().map(it -> it.withLabel(labels.get(it.number()))).toList();
  }

  /** For each topic, the articles of these ids in their order, as far as they have topics. */
  List<List<Candidate>> find(List<List<String>> idsByTopic) {
    Map<String, List<Integer>> topicsById = new HashMap<>();
    for (int topic = 0; topic < idsByTopic.size(); topic++) {
      for (String id : idsByTopic.get(topic)) {
        topicsById.computeIfAbsent(id, key -> new ArrayList<>()).add(topic);
      }
    }
    Map<Tuple2<Integer, String>, Candidate> found =
        Rdds.collectAsMap(
            articles()
                .flatMapToPair(
                    it -> {
                      String id = it.document().heading().id();
                      return topicsById.getOrDefault(id, List.of()).stream()
                          .map(
                              topic ->
                                  new Tuple2<>(
                                      new Tuple2<>(topic, id),
                                      new Candidate(it.document(), it.mix().weight(topic))))
                          .iterator();
                    }));
    return IntStream.range(0, idsByTopic.size())
        .mapToObj(
            topic ->
                idsByTopic.get(topic).stream()
                    .flatMap(id -> Stream.ofNullable(found.get(new Tuple2<>(topic, id))))
                    .toList())
        .toList();
  }

  Timeline timeline(Calendar calendar) {
    Period period = calendar.period();
    int topics = model.topicCount();
    JavaPairRDD<Long, Mix> byPeriod =
        articles()
            .filter(it -> it.document().heading().published() != null)
            .mapToPair(
                it ->
                    new Tuple2<>(
                        period
                            .startOf(requireNonNull(it.document().heading().published()))
                            .toEpochDay(),
                        it.mix()));
    NavigableMap<LocalDate, Shares> periods = new TreeMap<>();
    Rdds.aggregateToMap(byPeriod, () -> new Shares(topics), Shares::add, Shares::add)
        .forEach((day, sum) -> periods.put(LocalDate.ofEpochDay(day), sum));
    return new Timeline(calendar, periods, topics);
  }

  /** The table article_topics. */
  TableRows rows() {
    return new TableRows(
        TABLE,
        articles()
            .map(
                it ->
                    new Object[] {
                      it.document().heading().id(), it.mix().heaviest(), it.mix().weights()
                    }));
  }

  /** The table article_sheet. */
  TableRows sheet() {
    List<String> labels = TopicLabels.of(model);
    return new TableRows(
        SHEET,
        articles()
            .map(
                it -> {
                  Heading article = it.document().heading();
                  int topic = it.mix().heaviest();
                  return new @Nullable Object[] {
                    article.id(),
                    topic,
                    labels.get(topic),
                    it.mix().weight(topic),
                    article.title(),
                    article.published(),
                    article.url(),
                    article.source(),
                    article.section()
                  };
                }));
  }

  @Override
  public void close() {
    cache.close();
  }

  private static List<Topic.Word> shown(List<TopicModel.Word> words, TopicModel model) {
    return words.stream()
        .map(it -> new Topic.Word(model.vocabulary().shown(it.term()), it.weight()))
        .toList();
  }

  private static TopicModel withDistinctiveLabels(
      TopicModel model, JavaRDD<List<Mixed>> shards, Mix shares) {
    List<List<TopicModel.Word>> top = model.topWords(Distinctiveness.CANDIDATES);
    List<int[]> terms = terms(top, Distinctiveness.CANDIDATES);
    Distinctiveness found =
        Rdds.reduce(shards.map(shard -> new Distinctiveness(terms, shard)), Distinctiveness::add);
    return model.withLabels(TopicLabels.distinctive(model, top, found, shares));
  }

  private static List<int[]> terms(List<List<TopicModel.Word>> top, int limit) {
    return top.stream()
        .map(it -> it.stream().limit(limit).mapToInt(TopicModel.Word::term).toArray())
        .toList();
  }

  private Coherence coherence(List<List<TopicModel.Word>> top) {
    List<int[]> terms = terms(top, Coherence.WORDS);
    return Rdds.reduce(
        cache
            .rdd()
            .map(
                shard ->
                    new Coherence(terms, shard.stream().map(it -> it.document().terms()).toList())),
        Coherence::add);
  }

  // Each shard offers more than enough, since some will be copies of another shard's.
  private Map<Integer, List<Candidate>> bestArticles(int limit) {
    int topics = model.topicCount();
    JavaPairRDD<Integer, List<Candidate>> offers =
        shards.flatMapToPair(
            shard ->
                IntStream.range(0, topics)
                    .mapToObj(
                        topic -> new Tuple2<>(topic, BestArticles.of(shard, topic, 2 * limit)))
                    .iterator());
    return Rdds.collectAsMap(
        Rdds.reduceByKey(
                offers, (some, more) -> Stream.concat(some.stream(), more.stream()).toList())
            .mapValues(all -> BestArticles.merge(List.of(all), limit)));
  }
}
