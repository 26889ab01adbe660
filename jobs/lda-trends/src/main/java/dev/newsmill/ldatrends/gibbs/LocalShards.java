package dev.newsmill.ldatrends.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shards in this JVM. Merging is cheap here, so a round has phases in which the shards work on
 * different words. They then draw from fresher counts, which gives likelier topics sooner.
 */
public final class LocalShards implements Shards {
  private static final int MAX_PHASES = 4;

  final List<Shard> shards;
  private final Workers workers;
  List<Assignment> assignments = List.of();

  public LocalShards(List<Shard> shards, Workers workers) {
    this.shards = shards;
    this.workers = workers;
  }

  /** Gives the articles to the shards in turn. */
  static LocalShards roundRobin(
      List<int[]> articles, int wordCount, int topicCount, Workers workers) {
    int count = Shard.countFor(articles.stream().mapToLong(words -> words.length).sum());
    IntFunction<List<int[]>> own =
        index ->
            IntStream.iterate(index, i -> i < articles.size(), i -> i + count)
                .mapToObj(articles::get)
                .toList();
    return new LocalShards(
        workers.map(count, index -> new Shard(index, own.apply(index), wordCount, topicCount)),
        workers);
  }

  @Override
  public Counts first(Round round) {
    return assign(i -> Assignment.first(shards.get(i), round));
  }

  /** Nothing is cached or run twice here, so it writes over the assignments. */
  @Override
  public Counts next(Round round) {
    int phases = Math.min(shards.size(), MAX_PHASES);
    List<SplittableRandom> randoms = shards.stream().map(round::randomFor).toList();

    WordTopics counts = round.counts();
    for (int phase = 0; phase < phases; phase++) {
      WordTopics before = counts;
      int turn = phase;
      List<WordTopics> moved =
          workers.map(
              shards.size(),
              i ->
                  assignments
                      .get(i)
                      .sweep(shards.get(i), before, round.priors(), randoms.get(i))
                      .run((i + turn) % phases, phases));
      counts = before.plus(moved, workers);
    }
    List<ArticleHistograms> articles =
        round.measured()
            ? workers.map(
                shards.size(),
                i ->
                    ArticleHistograms.of(
                        shards.get(i), assignments.get(i).lists, round.counts().topicCount()))
            : List.of();
    return new Counts(counts, articles.stream().reduce(ArticleHistograms::plus).orElse(null));
  }

  /** A token's article, by its place in the list given to {@link #roundRobin}. */
  int articleOf(Shard shard, int token) {
    return Arrays.binarySearch(shard.listStarts, shard.listOfToken[token]) * shards.size()
        + shard.index;
  }

  Counts assign(IntFunction<Assignment> ofShard) {
    assignments = workers.map(shards.size(), ofShard);
    return Counts.sum(assignments.stream().map(Assignment::changes).toList());
  }
}
