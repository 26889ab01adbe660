package dev.newsmill.ldatrends.trends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Heading;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopHeadlinesTest {
  @Test
  void keepsWhatASortWouldInAnyOrderAndSplit() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<TopHeadlines.Offer> offers =
          IntStream.range(0, 1 + random.nextInt(20))
              .mapToObj(
                  i ->
                      new TopHeadlines.Offer(
                          new Heading("a" + i, "t" + random.nextInt(8), null, null, null),
                          random.nextInt(4),
                          random.nextInt(3) > 0))
              .toList();
      TopHeadlines[] parts = {new TopHeadlines(3), new TopHeadlines(3)};
      offers.forEach(offer -> parts[random.nextInt(2)].add(offer));

      boolean onlyCopies = offers.stream().allMatch(TopHeadlines.Offer::isCopy);
      Set<String> titles = new HashSet<>();
      List<Heading> expected =
          offers.stream()
              .filter(it -> it.isCopy() == onlyCopies)
              .sorted(
                  Comparator.<TopHeadlines.Offer>comparingDouble(it -> -it.score())
                      .thenComparing(it -> it.heading().id()))
              .map(TopHeadlines.Offer::heading)
              .filter(it -> titles.add(it.title()))
              .limit(onlyCopies ? 1 : 3)
              .toList();
      assertThat(parts[0].add(parts[1]).headings()).isEqualTo(expected);
    }
  }
}
