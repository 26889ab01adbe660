package dev.newsmill.ldatrends.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final Workers WORKERS = new Workers(2);

  @AfterAll
  static void close() {
    WORKERS.close();
  }

  /** ln p(words, topics), as the product of each token's chance given those before it. */
  private static double plainLogLikelihood(Shard shard, short[] topicOfToken, Priors priors) {
    int topics = priors.alpha.length;
    int[][] ofArticle = new int[shard.listStarts[shard.articleCount()]][topics + 1];
    int[] totals = new int[topics];
    double sum = 0;
    for (int word = 0; word < shard.wordCount(); word++) {
      int[] ofWord = new int[topics];
      for (int token = shard.wordStarts[word]; token < shard.wordStarts[word + 1]; token++) {
        int topic = topicOfToken[token];
        int[] article = ofArticle[shard.listOfToken[token]];
        sum +=
            Math.log(
                (article[topic]++ + priors.alpha[topic]) / (article[topics]++ + priors.alphaSum()));
        sum +=
            Math.log(
                (ofWord[topic]++ + priors.beta)
                    / (totals[topic]++ + priors.beta * shard.wordCount()));
      }
    }
    return sum;
  }

  private static MarkovChain randomChain(LocalShards local, int topics, int seed) {
    Random random = new Random(seed);
    Assignment first = Assignment.of(local.shards.get(0), topics, (w, t) -> random.nextInt(topics));
    return new MarkovChain(local, local.assign(i -> first).words, seed);
  }

  private static List<int[]> randomArticles(Random random, int count, int longest, int words) {
    return IntStream.range(0, count)
        .mapToObj(i -> random.ints(1 + random.nextInt(longest), 0, words).toArray())
        .toList();
  }

  /** Each article has one subject, with 20 words of its own. */
  private static List<int[]> planted(int subjects, int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(i -> random.ints(30, 0, 20).map(word -> 20 * (i % subjects) + word).toArray())
        .toList();
  }

  @Test
  void visitsEachStateAsOftenAsItsPosteriorSays() {
    Shard shard = new Shard(0, List.of(new int[] {0, 0, 1}, new int[] {1, 2}), 3, 3);
    Priors priors = new Priors(new double[] {0.2, 0.5, 1.1}, 0.3);
    double[] exact = new double[243];
    for (int state = 0; state < exact.length; state++) {
      short[] topics = new short[5];
      for (int i = 4, rest = state; i >= 0; i--, rest /= 3) {
        topics[i] = (short) (rest % 3);
      }
      exact[state] = Math.exp(plainLogLikelihood(shard, topics, priors));
    }
    int sweeps = 200_000;
    double[] seen = new double[exact.length];
    Assignment assignment = Assignment.of(shard, 3, (word, token) -> 0);
    WordTopics counts = assignment.changes().words;
    for (int round = 0; round < sweeps; round++) {
      assignment = assignment.next(shard, new Round(1, round, counts, priors, false));
      counts = WordTopics.sum(List.of(counts, assignment.changes().words));
      int state = 0;
      for (short topic : assignment.topicOfToken) {
        state = 3 * state + topic;
      }
      seen[state] += 1.0 / sweeps;
    }
    double total = Arrays.stream(exact).sum();
    assertThat(IntStream.range(0, 243).mapToDouble(i -> Math.abs(seen[i] - exact[i] / total)).sum())
        .isLessThan(0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 64, 65, 300})
  void countsAndLikelihoodFollowTheTokens(int topics) {
    Shard shard = new Shard(0, randomArticles(new Random(topics), 30, 900, 40), 45, topics);
    LocalShards local = new LocalShards(List.of(shard), WORKERS);
    MarkovChain chain = randomChain(local, topics, topics);
    Priors priors = Priors.defaults(topics);
    chain.sweep(priors, 20);
    double logLikelihood = chain.sweepAndMeasure(priors).logLikelihood(priors);

    short[] topicOfToken = local.assignments.get(0).topicOfToken;
    assertThat(logLikelihood)
        .isCloseTo(
            plainLogLikelihood(shard, topicOfToken, priors) / topicOfToken.length, within(1e-9));
    assertThat(chain.counts())
        .usingRecursiveComparison()
        .isEqualTo(Assignment.of(shard, topics, (w, token) -> topicOfToken[token]).changes().words);
  }

  @Test
  void aRoundChangesNothingThatItWasGiven() {
    Shard shard = new Shard(0, planted(3, 30), 60, 3);
    Assignment first = Assignment.of(shard, 3, (word, token) -> token % 3);
    Round round = new Round(1, 1, first.changes().words, Priors.defaults(3), true);
    byte[] before = SerializationUtils.serialize(new Object[] {shard, first, round});
    short[] drawn = first.next(shard, round).topicOfToken;
    assertThat(SerializationUtils.serialize(new Object[] {shard, first, round})).isEqualTo(before);
    assertThat(first.next(shard, round).topicOfToken)
        .isEqualTo(drawn)
        .isNotEqualTo(first.topicOfToken);
  }

  @Test
  void findsTheAlphasThatMadeTheCounts() {
    double[] alpha = {0.1, 0.3, 1};
    Well19937c random = new Well19937c(1);
    List<int[]> articles = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      double[] mix =
          Arrays.stream(alpha).map(a -> new GammaDistribution(random, a, 1).sample()).toArray();
      articles.add(
          IntStream.range(0, 150)
              .mapToDouble(token -> random.nextDouble() * (mix[0] + mix[1] + mix[2]))
              .mapToInt(x -> x < mix[0] ? 0 : x < mix[0] + mix[1] ? 1 : 2)
              .toArray());
    }
    Shard shard = new Shard(0, articles, 3, 3);
    Assignment truth = Assignment.of(shard, 3, (word, token) -> word);
    PriorEstimator fit =
        new PriorEstimator(truth.changes().words, ArticleHistograms.of(shard, truth.lists, 3));
    assertThat(fit.bestAlpha(fit.bestAlpha(new double[] {1, 1, 1})))
        .containsExactly(alpha, within(0.05));
  }

  @Test
  void noBetaNearTheBestIsLikelier() {
    Shard shard = new Shard(0, planted(6, 60), 120, 3);
    Priors priors = Priors.defaults(3);
    PriorEstimator fit =
        randomChain(new LocalShards(List.of(shard), WORKERS), 3, 1).sweepAndMeasure(priors);
    double beta = priors.beta;
    for (int i = 0; i < 50; i++) {
      beta = fit.bestBeta(beta);
    }
    assertThat(fit.logLikelihood(new Priors(priors.alpha, beta)))
        .isGreaterThan(fit.logLikelihood(new Priors(priors.alpha, beta * 1.1)))
        .isGreaterThan(fit.logLikelihood(new Priors(priors.alpha, beta / 1.1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 24})
  void everySeedGivesEachPlantedSubjectATopic(int subjects) {
    List<int[]> articles = planted(subjects, 20 * subjects);
    for (int seed = 1; seed <= 10; seed++) {
      WordTopics counts = Pilot.run(articles, 20 * subjects, subjects, seed, WORKERS);
      assertThat(counts.totals).as("seed %s", seed).doesNotContain(0L);
      assertThat(Arrays.stream(counts.totals))
          .as("seed %s", seed)
          .allMatch(total -> Math.abs(total - 600) < 60);
    }
  }

  @Test
  void threadsDoNotChangeTheResult() {
    List<int[]> articles = randomArticles(new Random(1), 600, 200, 300);
    try (Workers one = new Workers(1)) {
      assertThat(Pilot.run(articles, 300, 21, 1, one))
          .usingRecursiveComparison()
          .isEqualTo(Pilot.run(articles, 300, 21, 1, WORKERS));
    }
  }
}
