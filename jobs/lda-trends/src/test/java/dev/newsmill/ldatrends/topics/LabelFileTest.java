package dev.newsmill.ldatrends.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.corpus.format.SideTables;
import dev.newsmill.files.Storage;
import dev.newsmill.ldatrends.model.Mix;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LabelFileTest {
  private static final String CLEAN =
      "topic,label,share\n0,\"Öl, Gas\",0.604\n1,,0.3\n2,'=Café,0.096\n";

  @TempDir Path folder;

  private LabelFile read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("labels.csv"), bytes);
    return LabelFile.parse(
        "labels.csv",
        SideTables.text(file.toString(), new Storage(new Configuration(), true), warning -> {}));
  }

  static Stream<byte[]> savedForms() {
    return Stream.of(
        CLEAN.getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
        CLEAN.getBytes(Charset.forName("windows-1252")),
        "Label\tTopic\tShare\nÖl, Gas\t0\t60%\n=Café\t2\t10%".getBytes(StandardCharsets.UTF_16),
        "sep=;\nMy labels;;\n;;\n topic ; label ;share\n0,0; Öl, Gas ;0,60\n;;\n2;=Café;0,10;\n"
            .getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsTheSameLabelsHoweverTheyWereSaved(byte[] bytes) throws IOException {
    LabelFile file = read(bytes);
    assertThat(file.labels()).isEqualTo(Map.of(0, "Öl, Gas", 2, "=Café"));
    assertThat(file.agreesWith(Mix.of(0.604, 0.3, 0.096))).isTrue();
    assertThat(file.agreesWith(Mix.of(0.5, 0.3, 0.2))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,Oil/1,Film | no columns topic and label",
        "topic,label | has no label",
        "topic,label/0,Oil, gas | line 2 of labels.csv: it has more fields",
        "topic,label/first,Oil | its topic is no number",
        "topic,label/0,Oil/0,Gas | line 3 of labels.csv: topic 0 has another label",
        "topic,label/0,\"Oil/1,Film | Close its quotes"
      })
  void mistakesNameTheirCure(String lines, String message) {
    assertThatThrownBy(() -> LabelFile.parse("labels.csv", lines.replace('/', '\n')))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }
}
