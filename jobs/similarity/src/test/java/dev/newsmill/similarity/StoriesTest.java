package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoriesTest extends StoryCase {
  @Test
  void aStoryHasItsHeadlineDaysOutletsAndWords() throws IOException {
    // Its article has every word that the others share.
    String core = "No ferries today";
    given(
        List.of(
            Map.of(
                "id",
                "late",
                "title",
                "Floods close the harbour of Marrowby",
                "body",
                "Ferries stay in the harbour as floods rise in Marrowby.",
                "published",
                "2026-03-04T08:00:00Z",
                "source",
                "Post"),
            Map.of(
                "id",
                "early",
                "title",
                "Water in the streets",
                "body",
                "Floods reached Marrowby harbour at dawn.",
                "published",
                "2026-03-02T06:30:00Z",
                "url",
                "https://www.courier.example/1"),
            Map.of(
                "id",
                "middle",
                "title",
                core,
                "body",
                "The floods close Marrowby harbour to ferries.",
                "published",
                "2026-03-03T00:00:00Z",
                "source",
                "Post"),
            Map.of(
                "id",
                "alone",
                "body",
                "The chess club has elected a treasurer.",
                "published",
                "2026-03-03"),
            Map.of("id", "empty", "title", "It is", "published", "2026-03-05")));

    JobRun run = run("--stories");

    assertThat(groups(run)).containsExactly("alone", "early late middle", "empty");
    assertThat(run.column("stories", "title", "first", "last", "articles", "first_id"))
        .containsExactly(
            core + " 2026-03-02T06:30:00Z 2026-03-04T08:00:00Z 3 early",
            "The chess club has elected a treasurer. 2026-03-03T00:00:00Z 2026-03-03T00:00:00Z 1 alone",
            "It is 2026-03-05T00:00:00Z 2026-03-05T00:00:00Z 1 empty");
    Map<String, String> story = run.rows("stories").get(0);
    assertThat(story.get("story")).isEqualTo(stories(run).get("late")).matches("s\\p{XDigit}{15}");
    assertThat(story.get("sources")).containsSubsequence("courier.example", "Post");
    assertThat(story.get("words")).contains("floods", "marrowby", "harbour", "ferries");
    assertThat(List.of(run.count("stories"), run.count("stories_of_one_article")))
        .containsExactly(3L, 2L);
    assertThat(run.screen().out())
        .startsWith("Stories: 3, 1 with more than one article.")
        .contains(core);
    assertThat(run.output().resolve("report.html")).content().contains("first in courier.example");
  }

  @Test
  void timeKeepsLikeEventsApartButNotCopies() throws IOException {
    Map<String, String> original = article("a1", 1, 0);
    given(
        List.of(
            original,
            article("a2", 1, 1),
            with(original, "id", "reprint", "published", "2027-01-01"),
            article("b1", 1, 40),
            article("b2", 1, 41),
            article("c1", 2, 0)));

    assertThat(groups(run("--stories"))).containsExactly("a1 a2 reprint", "b1 b2", "c1");
    assertThat(groups(run("--stories", "--set", "story-days=365")))
        .containsExactly("a1 a2 b1 b2 reprint", "c1");
    assertThat(groups(run("--stories", "--story-threshold", "1")))
        .containsExactly("a1 reprint", "a2", "b1", "b2", "c1");
  }

  @Test
  void oneMisdatedCopyDoesNotSplitAStory() throws IOException {
    Map<String, String> wire = article("wire", 1, 0);
    given(
        List.of(
            wire,
            with(wire, "id", "copy"),
            with(wire, "id", "typo", "published", "2026-01-03"),
            article("own", 1, 0)));

    assertThat(groups(run("--stories"))).containsExactly("copy own typo wire");
  }

  @Test
  void anUndatedArticleJoinsByItsWordsWithAWarning() throws IOException {
    given(
        List.of(
            article("a1", 1, 0), with(article("a2", 1, 0), "published", ""), article("b", 2, 0)));

    JobRun run = run("--stories");

    assertThat(groups(run)).containsExactly("a1 a2", "b");
    assertThat(run.count("articles_without_date")).isEqualTo(1);
    assertThat(run.screen().err()).contains("There is no date for 1 article");
  }

  @Test
  void aSmallCorpusOnOneEventIsOneStory() throws IOException {
    given(List.of(article("a", 1, 0), article("b", 1, 0), article("c", 1, 1)));

    assertThat(groups(run("--stories"))).containsExactly("a b c");
  }

  @Test
  void oneArticleIsOneStory() throws IOException {
    given(List.of(article("only", 1, 0)));

    assertThat(groups(run("--stories"))).containsExactly("only");
  }

  @Test
  void sparkAndTheCacheGiveTheSameStoriesWhateverTheSearchForNeighbours() throws IOException {
    given(
        IntStream.range(0, 90)
            .mapToObj(it -> article("a" + it, it % 17, it % 17 + it % 3))
            .toList());
    String cache = folder.resolve("cache").toString();
    run("--cache", cache);

    JobRun driver = run("--stories");
    JobRun spark =
        run("--stories", "--top", "1", "--set", "max-driver-text=0", "--set", "block-size=20");
    JobRun cached = run("--stories", "--cache", cache);

    assertThat(driver.count("stories")).isEqualTo(17);
    assertThat(cached.count("articles_from_cache")).isEqualTo(90);
    for (String table : List.of("stories", "article_stories")) {
      assertThat(spark.rows(table)).isEqualTo(driver.rows(table)).isEqualTo(cached.rows(table));
    }
  }

  @Test
  void aThresholdOfNothingIsRefused() throws IOException {
    given("a", "text");

    assertThatThrownBy(() -> run("--stories", "--story-threshold", "0"))
        .hasMessageContainingAll("--story-threshold 0", "from 0.01 to 1");
  }
}
