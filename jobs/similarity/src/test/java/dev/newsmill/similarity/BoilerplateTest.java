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
        "Get unlimited digital access for $1 a week.",
        "This content is only available to premium members",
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
  void soItIsWithAFooterOrAWordOfANotice() throws IOException {
    List<String> titles = List.of("Streaming giant beats forecasts", "Wall Street cheers Netflix");
    String body =
        "Netflix gained subscribers in a record quarter. Copyright 2026. All rights reserved.";

    assertThat(runOn(2, titles::get, any -> body).count("copies")).isEqualTo(1);
  }

  @Test
  void soAreEqualFigures() throws IOException {
    assertThat(
            runOn(3, TITLES::get, any -> "Qtly div 10 cts vs 10 cts prior Pay April 15")
                .count("copies"))
        .isEqualTo(2);
  }

  @Test
  void aNoticeMayCountOrFollowATeaserThatBreaksOffOrAByline() throws IOException {
    assertUnrelated(
        runOn(
            3,
            TITLES::get,
            it -> "You have " + it + " free articles left, so please subscribe today."),
        3);
    assertUnrelated(
        runOn(
            3,
            TITLES::get,
            it -> LEADS.get(it).replace(".", " To continue reading, please subscribe.")),
        3);
    assertUnrelated(
        runOn(3, TITLES::get, it -> (it == 0 ? "By Ann Lee\n" : "By Jo Wu\n") + PAYWALL), 3);
  }

  @Test
  void theSummaryStandsInForABodyThatIsANotice() throws IOException {
    String news = "The hurricane flooded Marrowby harbour overnight.";
    given(
        List.of(
            Map.of("id", "stub", "title", "A wet night", "summary", news, "body", PAYWALL),
            Map.of("id", "other", "title", TITLES.get(0), "body", PAYWALL),
            Map.of("id", "free", "body", news)));

    assertThat(groups(run("--stories"))).containsExactly("free stub", "other");
  }
}
