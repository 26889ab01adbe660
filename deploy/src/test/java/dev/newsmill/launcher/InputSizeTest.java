package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputSizeTest {
  @TempDir Path folder;

  @Test
  void addsUpFilesAndFoldersAndTakesACompressedFileForFourTimesItsSize() throws IOException {
    Path plain = Files.write(folder.resolve("a.jsonl"), new byte[100]);
    Path inner = Files.createDirectory(folder.resolve("more"));
    Files.write(inner.resolve("b.csv.gz"), new byte[50]);
    List<String> inputs = List.of(plain.toString(), inner.toString());

    assertThat(InputSize.isBelow(301, inputs)).isTrue();
    assertThat(InputSize.isBelow(300, inputs)).isFalse();
  }

  @Test
  void whatItCannotSeeIsNotSmall() {
    assertThat(InputSize.isBelow(1000, List.of("hdfs:///news"))).isFalse();
    assertThat(InputSize.isBelow(1000, List.of(folder + "/*.csv"))).isFalse();
    assertThat(InputSize.isBelow(0, List.of())).isFalse();
  }
}
