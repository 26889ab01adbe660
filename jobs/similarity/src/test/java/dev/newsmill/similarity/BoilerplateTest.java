package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoilerplateTest extends StoryCase {
  private static final String PAYWALL =
      "This article is for subscribers only. Please sign in or subscribe to continue reading.";
  private static final List<String> TITLES =
      List.of("Council raises parking fees", "Rovers win the derby", "Library to close in June");
  private static final List<String> LEADS =
      List.of(
          "Drivers pay double from spring.",
          "A late header settled it.",
          "Few borrow books there.");

  private JobRun runOn(
      int articles, IntFunction<String> titles, IntFunction<String> bodies, String... options)
      throws IOException {
    given(
        IntStream.range(0, articles)
            .mapToObj(
                it -> Map.of("id", "a" + it, "title", titles.apply(it), "body", bodies.apply(it)))
            .toList());
    return run(ArrayUtils.add(options, "--stories"));
  }

  private static void assertUnrelated(JobRun run, int articles) throws IOException {
    assertThat(run.rows("duplicates")).isEmpty();
    assertThat(run.count("stories")).isEqualTo(articles);
    assertThat(run.count("with_boilerplate")).isEqualTo(articles);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PAYWALL,
        "Dieser Inhalt steht nur unseren zahlenden Lesern zur Verfügung. Wir bitten um Verständnis.",
        "本文仅供付费读者阅读。请先登录您的账户。"
      })
  void aNoticeAloneMakesNoCopiesNeighboursOrStory(String notice) throws IOException {
    JobRun run = runOn(3, TITLES::get, any -> notice);

    assertUnrelated(run, 3);
    assertThat(run.rows("neighbors")).isEmpty();
    assertThat(run.screen().err()).contains("Boilerplate was left out of 3 articles", notice);
  }

  @Test
  void soItIsAfterOrBeforeALeadAndWithOnlyTwoArticles() throws IOException {
    assertUnrelated(
        runOn(3, any -> "", it -> LEADS.get(it) + "\n" + PAYWALL, "--set", "max-driver-text=0"), 3);
    assertUnrelated(
        runOn(
            2,
            it -> TITLES.get(it) + " | Daily Bugle",
            it -> PAYWALL + " " + LEADS.get(it),
            "--story-threshold",
            "0.3"),
        2);
  }

  @Test
  void theUserCanKeepIt() throws IOException {
    assertThat(runOn(3, TITLES::get, any -> PAYWALL, "--keep-boilerplate").count("copies"))
        .isEqualTo(2);
  }

  @Test
  void aReprintUnderOtherHeadlinesIsStillACopy() throws IOException {
    List<String> titles =
        List.of(
            "Netflix gains subscribers", "Streaming profit doubles", "Record quarter for films");
    String body =
        "Netflix doubled its profit in a record quarter. Its films brought streaming subscribers back.";

    JobRun run = runOn(3, titles::get, any -> body);

    assertThat(List.of(run.count("copies"), run.count("with_boilerplate"))).containsExactly(2L, 0L);
  }

  @Test
  void soAreEqualFigures() throws IOException {
    assertThat(
            runOn(3, TITLES::get, any -> "Quarterly dividend 10 cents, payable on April 15.")
                .count("copies"))
        .isEqualTo(2);
  }
}
