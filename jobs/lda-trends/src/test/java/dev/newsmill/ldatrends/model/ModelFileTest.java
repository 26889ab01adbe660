package dev.newsmill.ldatrends.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.files.Storage;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  /** Released. Never change it: a new format gets a sample of its own. */
  private static final String FORMAT_1 =
      """
      {"format": 1, "language": "en", "stop_words": ["floods"], "alpha": [0.5, 0.5], "beta": 1e-9,
       "terms": [{"stems": "interest rate", "shown": "interest rates"},
                 {"stems": "US", "shown": "US"}, {"stems": "policy", "shown": "policies"}],
       "rows": [{"weight": 1.0, "topics": [0], "counts": [30.0]},
                {"weight": 1.0, "topics": [0], "counts": [10.0]},
                {"weight": 2.0, "topics": [1], "counts": [5.0]}]}
      """;

  @TempDir Path folder;

  private TopicModel load(String json) throws IOException {
    Files.writeString(folder.resolve("model.json"), json);
    return ModelFile.load(new Storage(new Configuration(), true), folder.toString());
  }

  @Test
  void format1OpensAndMeansWhatItMeant() throws IOException {
    TopicModel model = load(FORMAT_1);
    Vocabulary vocabulary = model.vocabulary();
    String text = "U.S. interest rates, an interest rate and floods are US policies";
    int[] terms = vocabulary.encode(WordBlock.of(vocabulary.rules(), List.of(text))).get(0);
    assertThat(terms).containsExactly(1, 0, 0, 1, 2);
    assertThat(Inference.mix(model, terms).weights()).containsExactly(0.642857, 0.357143);
    assertThat(model.topWords(1).get(0).get(0).weight()).isCloseTo(0.75, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1 | "format": 2 | has format 2, from a later newsmill
          "format": 1 | "version": 1 | is damaged
          "topics": [1] | "topics": [2] | is damaged
          "rows" | "other" | is damaged
          }]} | } | is damaged
          """)
  void anythingElseIsRefused(String sound, String changed, String message) {
    assertThatThrownBy(() -> load(FORMAT_1.replace(sound, changed))).hasMessageContaining(message);
  }
}
