package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import java.util.List;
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

    LanguageVote vote = LanguageVote.count(articles.iterator(), 5, true);
    LanguageCounts votes = vote.known().add(vote.guessed());

    assertThat(votes.of(Language.ENGLISH)).isBetween(7400L, 8600L);
    assertThat(votes.of(Language.GERMAN)).isBetween(1700L, 2300L);
  }

  @Test
  void headlinesTooShortToTellVoteByTheirGuesses() {
    List<Article> headlines =
        List.of(
            article(1, "Fırtına limanı kapattı"),
            article(2, "Takım maçı kazandı"),
            article(3, "Final"));

    LanguageVote vote = LanguageVote.count(headlines.iterator(), 1, true);

    assertThat(vote.known().total()).isZero();
    assertThat(vote.winner(3)).isEqualTo(Language.TURKISH);
  }

  private static Article article(int id, String body) {
    return new Article("" + id, null, null, null, null, null, List.of(), null, body, null, null);
  }
}
