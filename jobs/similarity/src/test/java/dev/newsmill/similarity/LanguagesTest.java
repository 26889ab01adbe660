package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LanguagesTest extends SimilarityCase {
  @Test
  void koreanParticlesHideNoWord() throws IOException {
    given(
        "a", "인천은 어제 다리를 세웠다.",
        "b", "인천에서 다리가 무너졌다.",
        "c", "대구는 오늘 학교를 세웠다.");

    JobRun run = run("--like", "a", "--query", "인천");

    assertThat(run.column("like.csv", "neighbor_id")).containsExactly("b");
    assertThat(run.column("matches.csv", "id")).containsExactlyInAnyOrder("a", "b");
    assertThat(run.screen().out()).contains("Language: Korean.");
  }

  @Test
  void aNameJoinsTwoLanguagesAndALikeStemDoesNot() throws IOException {
    given(
        "en",
            "Obama said that this part of the harbour was closed, and that it will be for a year.",
        "name", "Obama dijo que no puede estar en el puerto, porque todos están en la ciudad.",
        "stem", "El partido dijo que no puede estar en la plaza, porque todos están en la calle.");

    JobRun all = run("--like", "en", "--cache", folder.toString());
    JobRun spanish = run("--only-language", "es", "--cache", folder.toString());

    assertThat(all.column("like.csv", "neighbor_id")).containsExactly("name");
    assertThat(spanish.count("articles")).as("not those of the cache").isEqualTo(2);
  }

  @Test
  void numbersAndTransliteratedNamesFindATranslation() throws IOException {
    given(
        "en-number", "The floods have left 360,000 people of the valley without their homes.",
        "en-name", "It is said that Merkel will be in the capital with all of the ministers.",
        "de", "Die Flut hat im Tal 360.000 Menschen aus ihren Häusern vertrieben.",
        "ru", "Как сообщается, Меркель приедет завтра, и это будет её последний визит.");

    assertThat(run().column("neighbors", "id", "neighbor_id"))
        .containsExactlyInAnyOrder("de en-number", "en-number de", "ru en-name", "en-name ru");
  }

  @Test
  void aWordThatAllArticlesOfALanguageHaveWeighsLittleHoweverFewTheyAre() throws IOException {
    List<Map<String, String>> articles = new ArrayList<>();
    for (int it = 0; it < 600; it++) {
      String common = it < 40 ? "bundesregierung " : "";
      String body = common + word(it) + (it == 0 || it >= 560 ? " merkel" : "");
      articles.add(Map.of("id", "a" + it, "language", it < 40 ? "de" : "en", "body", body));
    }
    given(articles);

    assertThat(run("--like", "a0", "--top", "1").column("like.csv", "neighbor_id"))
        .containsExactly("a560");
  }
}
