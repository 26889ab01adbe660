package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.text.Language;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanguageVoteTest {
  @Test
  void aSampleStandsForAllEvenWhereLanguagesFollowTheIds() {
    List<Article> articles =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    article(
                        i,
                        i % 5 == 0
                            ? "Der Hund und die Katze sind nicht in dem Haus"
                            : "The dog and the cat are not in the house"))
            .toList();

    Map<Language, Long> votes = LanguageVote.count(articles.iterator(), 5).next();

    assertThat(votes.get(Language.ENGLISH)).isBetween(7400L, 8600L);
    assertThat(votes.get(Language.GERMAN)).isBetween(1700L, 2300L);
  }

  private static Article article(int id, String body) {
    return new Article("" + id, null, null, null, null, null, List.of(), null, body, null, null);
  }
}
