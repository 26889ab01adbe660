package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Released;
import dev.newsmill.testing.RunOutput;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A model keeps the text rules that it was trained with. The articles are in five languages, with
 * what later rules treat differently: 5G, function words, Turkish apostrophes and Han characters.
 */
class ReleasedModelsTest {
  private static final Path UNSEEN = Released.FIRST.path("inputs/unseen.jsonl");
  private static final String[] MIX = {"id", "topic", "weights"};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr", "ru", "tr", "zh"})
  void givesTheMixesThatTheReleaseGave(String language) throws IOException {
    RunOutput released = () -> Released.FIRST.path("models/" + language);

    TrendRun run = TrendRun.of(UNSEEN, folder, "--model", released.output().toString());

    assertThat(run.column("article_topics", MIX))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(released.column("mixes.csv", MIX));
  }

  @Test
  void aWholeOutputServesAsTheModelAndCanBeReplaced() throws IOException {
    RunOutput released = () -> Released.FIRST.path("outputs/lda-trends");

    TrendRun run =
        TrendRun.of(
            Released.FIRST.path("inputs/en.jsonl"),
            Released.FIRST.copyOutput("lda-trends", folder.resolve("out")),
            "--model",
            released.output().toString());

    String[] word = {"topic", "rank", "word", "weight"};
    assertThat(run.column("topic_words.csv", word))
        .hasSize(14)
        .isEqualTo(released.column("topic_words.csv", word));
    assertThat(run.column("topics.csv", "label")).isEqualTo(released.column("topics.csv", "label"));
    assertThat(Released.list(run.output().resolve("article_topics")))
        .singleElement()
        .asString()
        .endsWith(".csv");
  }
}
