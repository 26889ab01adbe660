package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.ldatrends.model.Inference;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.topics.BestArticles;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Coherence;
import dev.newsmill.ldatrends.topics.Mixed;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Every article's mix of topics, and what follows from them. */
final class Mixes implements AutoCloseable {
  private static final Table TABLE =
      Table.named("article_topics")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "topic")
          .with(ColumnType.DECIMALS, "weights");

  private final JobContext context;
  private final JavaRDD<List<Mixed>> cached;
  private final JavaRDD<List<Mixed>> shards;
  private final TopicModel model;
  private final Mix shares;

  /** With {@code renumber}, the largest topic becomes number 0, and so on. */
  Mixes(ShardedCorpus corpus, TopicModel found, boolean renumber, JobContext context) {
    this.context = context;
    int topics = found.topicCount();
    Broadcast<TopicModel> shared = context.spark().broadcast(found);
    cached =
        corpus
            .shards()
            .map(
                shard ->
                    shard.stream()
                        .map(it -> new Mixed(it, Inference.mix(shared.value(), it.terms())))
                        .toList())
            .persist(StorageLevel.MEMORY_AND_DISK());
    Mix mean =
        context.step(
            "Finding each article's topics",
            cached.getNumPartitions(),
            () ->
                cached
                    .flatMap(List::iterator)
                    .map(Mixed::mix)
                    .aggregate(new Shares(topics), Shares::add, Shares::add)
                    .mean());
    int[] order = renumber ? mean.ranking() : IntStream.range(0, topics).toArray();
    model = found.reordered(order);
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

  List<Topic> topics(int words, int articles) {
    List<List<TopicModel.Word>> top = model.topWords(Math.max(words, Coherence.WORDS));
    Coherence coherence = coherence(top);
    Map<Integer, List<Candidate>> best = bestArticles(articles);
    return IntStream.range(0, model.topicCount())
        .mapToObj(
            topic ->
                Topic.of(
                    topic,
                    shares.weight(topic),
                    coherence.of(topic),
                    top.get(topic).stream()
                        .map(it -> new Topic.Word(model.vocabulary().shown(it.term()), it.weight()))
                        .toList(),
                    words,
                    requireNonNull(best.get(topic))))
        .toList();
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
        shards
            .flatMap(List::iterator)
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
                })
            .collectAsMap();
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
    return new Timeline(
        calendar,
        new TreeMap<>(
            shards
                .flatMap(List::iterator)
                .filter(it -> it.document().heading().published() != null)
                .mapToPair(
                    it ->
                        new Tuple2<>(
                            period.startOf(requireNonNull(it.document().heading().published())),
                            it.mix()))
                .aggregateByKey(new Shares(topics), Shares::add, Shares::add)
                .collectAsMap()),
        topics);
  }

  void writeTable() throws IOException {
    LargeTables.write(
        context,
        TABLE,
        shards
            .flatMap(List::iterator)
            .map(
                it ->
                    new Object[] {
                      it.document().heading().id(), it.mix().heaviest(), it.mix().weights()
                    }));
  }

  @Override
  public void close() {
    cached.unpersist(false);
  }

  private Coherence coherence(List<List<TopicModel.Word>> top) {
    List<int[]> terms =
        top.stream()
            .map(it -> it.stream().limit(Coherence.WORDS).mapToInt(TopicModel.Word::term).toArray())
            .toList();
    return cached
        .map(
            shard -> new Coherence(terms, shard.stream().map(it -> it.document().terms()).toList()))
        .reduce(Coherence::add);
  }

  // Each shard offers more than enough, since some will be copies of another shard's.
  private Map<Integer, List<Candidate>> bestArticles(int most) {
    int topics = model.topicCount();
    return shards
        .flatMapToPair(
            shard ->
                IntStream.range(0, topics)
                    .mapToObj(topic -> new Tuple2<>(topic, BestArticles.of(shard, topic, 2 * most)))
                    .iterator())
        .groupByKey()
        .mapValues(offers -> BestArticles.merge(offers, most))
        .collectAsMap();
  }
}
