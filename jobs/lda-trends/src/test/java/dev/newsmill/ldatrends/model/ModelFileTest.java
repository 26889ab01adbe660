package dev.newsmill.ldatrends.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.files.Storage;
import dev.newsmill.ldatrends.topics.TopicLabels;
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

  /** Never change it. */
  private static final String FORMAT_2 =
      """
      {"format": 2, "language": "en", "stop_words": [], "alpha": [0.5, 0.5], "beta": 1e-9,
       "terms": [{"stems": "5g", "shown": "5g"}, {"stems": "obama", "shown": "obama"},
                 {"stems": "es:puert", "shown": "puerto"}],
       "rows": [{"weight": 1.0, "topics": [0], "counts": [30.0]},
                {"weight": 1.0, "topics": [0], "counts": [10.0]},
                {"weight": 2.0, "topics": [1], "counts": [5.0]}],
       "text_rules": {"version": 2, "by_article": true, "shared_stems": {"es:obam": "obama"}}}
      """;

  /** Never change it. */
  private static final String FORMAT_3 =
      """
      {"format": 3, "language": "en", "stop_words": [], "alpha": [0.5, 0.5], "beta": 1e-9,
       "terms": [{"stems": "oil", "shown": "oil"}],
       "rows": [{"weight": 1.0, "topics": [0], "counts": [30.0]}],
       "text_rules": {"version": 2, "by_article": true, "shared_stems": {}},
       "labels": ["Energy", "(empty)"]}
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

  @Test
  void format2ReadsEachTextInItsOwnLanguage() throws IOException {
    Vocabulary vocabulary = load(FORMAT_2).vocabulary();
    List<String> texts =
        List.of(
            "Obama on 5G",
            "Obama dijo que los puertos de la ciudad no tendrán 5G hasta el final de la década.");

    assertThat(vocabulary.encode(WordBlock.of(vocabulary.rules(), texts)))
        .containsExactly(new int[] {1, 0}, new int[] {1, 2, 0});
  }

  @Test
  void eachFormatKeepsItsLabels() throws IOException {
    assertThat(TopicLabels.of(load(FORMAT_1))).containsExactly("interest rates, US", "policies");
    assertThat(TopicLabels.of(load(FORMAT_3))).containsExactly("Energy", "(empty)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1 | "format": 4 | has format 4, from a later newsmill
          "format": 1 | "format": 2 | is damaged
          "format": 1 | "format": 2, "text_rules": {"version": 3, "by_article": true, "shared_stems": {}} | text rules of version 3
          "format": 1 | "format": 3, "labels": ["one"], "text_rules": {"version": 1, "by_article": false, "shared_stems": {}} | is damaged
          "format": 1 | "version": 1 | is damaged
          "topics": [1] | "topics": [2] | is damaged
          "rows" | "other" | is damaged
          }]} | } | is damaged
          """)
  void anythingElseIsRefused(String sound, String changed, String message) {
    assertThatThrownBy(() -> load(FORMAT_1.replace(sound, changed))).hasMessageContaining(message);
  }
}
