package dev.newsmill.ldatrends.trends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Heading;
import dev.newsmill.vocabulary.Document;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinHashesTest {
  private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");

  private static Document article(int number, int[] terms) {
    return new Document(
        new Heading("a" + number, null, START.plusSeconds(number), null, null), terms);
  }

  private static int[] text(Random random, int length) {
    return random.doubles(length).mapToInt(it -> (int) Math.pow(5000, it)).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void findsCutExtendedAndEditedCopiesButNotTheFirstNorAStoryThatQuotes(int seed) {
    Random random = new Random(seed);
    List<int[]> texts = new ArrayList<>();
    List<Long> copies = new ArrayList<>();
    for (int story = 0; story < 50; story++) {
      int[] original = text(random, 200);
      int[] edited = original.clone();
      random.ints(5, 0, 200).forEach(at -> edited[at] = 6000);
      texts.add(original);
      for (int[] copy :
          List.of(
              original,
              edited,
              Arrays.copyOf(original, 150),
              ArrayUtils.addAll(text(random, 20), original))) {
        copies.add((long) texts.size());
        texts.add(copy);
      }
      texts.add(ArrayUtils.addAll(Arrays.copyOf(original, 50), text(random, 150)));
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, texts.size()).boxed().toList());
    Collections.shuffle(order, random);
    MinHashes[] halves = {new MinHashes(), new MinHashes()};
    order.forEach(i -> halves[random.nextInt(2)].add(i, article(i, texts.get(i))));

    MinHashes all = halves[0].addAll(halves[1]);

    assertThat(Arrays.stream(all.copiesSince(START))).containsExactlyInAnyOrderElementsOf(copies);
    assertThat(all.copiesSince(START.plusSeconds(texts.size() - 3))).hasSize(2);
  }

  @Test
  void aFooterThatFillsAnEarlierCaptionMakesNoStoryACopy() {
    Random random = new Random(1);
    int[] footer = text(random, 40);
    MinHashes all = new MinHashes();
    IntStream.range(0, 30)
        .forEach(
            i -> all.add(i, article(i, ArrayUtils.addAll(text(random, i == 0 ? 5 : 70), footer))));
    assertThat(all.copiesSince(START)).isEmpty();
  }

  @Test
  void aTextOfOneTermCopiesOnlyItself() {
    MinHashes all = new MinHashes();
    IntStream.range(0, 3).forEach(i -> all.add(i, article(i, new int[] {i % 2})));
    assertThat(all.copiesSince(START)).containsExactly(2);
  }
}
