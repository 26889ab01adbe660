package dev.newsmill.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class RealLanguagesTest {
  @Test
  void tellsEachPublishersLanguageAndIsNeverSureOfAWrongOneFromATitle() throws IOException {
    for (String line : Files.readAllLines(Needs.data("publishers/expected.jsonl"))) {
      JsonNode page = Json.MAPPER.readTree(line);
      String language = LanguageDetector.codeOf(page.path("language").asText()).orElseThrow();
      String file = page.path("file").asText();

      assertThat(LanguageDetector.detect(page.path("body").asText())).as(file).contains(language);
      assertThat(LanguageDetector.detect(page.path("title").asText()).orElse(language))
          .as(file)
          .isEqualTo(language);
    }
  }
}
