package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixedLanguagesTest {
  private static final String SPANISH =
      "Obama dijo que el partido no puede estar en el puerto, porque todos están en la ciudad.";
  private static final String ENGLISH =
      "Obama said that this part of the harbour was closed, and that it will be for a year.";

  @TempDir Path folder;

  @Test
  void eachArticleHasItsOwnRulesAndANameIsOneTerm() throws IOException {
    Stories stories = new Stories();
    IntStream.range(0, 9).forEach(i -> stories.add("a" + i, "", i < 6 ? SPANISH : ENGLISH));
    Path input = stories.write(folder.resolve("in.jsonl"));

    TrendRun run = TrendRun.of(input, folder.resolve("a"), "--topics", "1", "--words", "20");
    TrendRun again = TrendRun.of(input, folder.resolve("b"), "--model", run.output().toString());

    assertThat(run.column("topic_words.csv", "word"))
        .startsWith("obama")
        .containsExactlyInAnyOrder(
            "obama", "partido", "puerto", "ciudad", "part", "harbour", "closed");
    assertThat(again.count("tokens")).isEqualTo(run.count("tokens")).isEqualTo(9 * 4);
    String languages = "Language: Spanish (6 articles), English (3).";
    assertThat(run.screen().out()).contains(languages);
    assertThat(run.output().resolve("report.html")).content().contains(languages);
    assertThat(run.screen().err()).contains("3 articles in other languages", "--only-language es");
  }

  @Test
  void warnsIfTheTextsBelieADeclaredLanguageOrItHasNoStopWords() throws IOException {
    List<String> rows =
        IntStream.range(0, 3)
            .mapToObj(i -> Json.of(Map.of("id", i, "body", SPANISH, "language", "Somali")))
            .toList();
    Path input = Files.write(folder.resolve("in.jsonl"), rows);

    assertThat(TrendRun.of(input, folder.resolve("a"), "--topics", "1").screen().err())
        .contains("There are no stop words for");

    Files.writeString(input, Files.readString(input).replace("Somali", "en-GB"));

    assertThat(TrendRun.of(input, folder.resolve("b"), "--topics", "1").screen().err())
        .contains("another language than the input gives them, most often in Spanish");
  }
}
