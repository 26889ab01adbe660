package dev.newsmill.ldatrends.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.ldatrends.topics.LikelihoodCurve;
import dev.newsmill.testing.LongTest;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopicCountSearchTest {
  private static final int WORDS = 1500;

  private static LikelihoodCurve search(List<int[]> articles, int threads) {
    Vocabulary vocabulary =
        new Vocabulary(
            TextRules.forAll(Language.ENGLISH, List.of()),
            Collections.nCopies(WORDS, new Vocabulary.Term("", "")));
    try (Workers workers = new Workers(threads)) {
      return new TopicCountSearch(articles, vocabulary, 1, workers).run(topics -> {});
    }
  }

  /** Each article has two topics, and a fifth of its words are of none. Topics share words. */
  private static List<int[]> drawn(int topics, int count) {
    Random random = new Random(topics);
    int[][] words =
        Stream.generate(() -> random.ints(30, 0, WORDS).toArray())
            .limit(topics)
            .toArray(int[][]::new);
    return Stream.generate(() -> random.ints(2, 0, topics).toArray())
        .limit(count)
        .map(
            own ->
                random
                    .doubles(50)
                    .mapToInt(
                        it ->
                            it < 0.2
                                ? random.nextInt(WORDS)
                                : words[own[it < 0.8 ? 0 : 1]][random.nextInt(30)])
                    .toArray())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 20, 60, 200})
  @LongTest
  void comesWithinAQuarterOfTheTruth(int topics) {
    LikelihoodCurve curve = search(drawn(topics, Math.max(2600, 20 * topics)), 2);
    assertThat((double) curve.chosen()).isBetween(0.75 * topics, 1.25 * topics);
    assertThat(curve.hasClearElbow()).isTrue();
  }

  @Test
  void findsNoGroundInRandomWordsOnAnyNumberOfThreads() {
    Random random = new Random(1);
    List<int[]> noise =
        Stream.generate(() -> random.ints(40, 0, 200).toArray()).limit(100).toList();
    LikelihoodCurve curve = search(noise, 2);
    assertThat(curve.isFlat()).isTrue();
    assertThat(search(noise, 1)).isEqualTo(curve);
  }
}
