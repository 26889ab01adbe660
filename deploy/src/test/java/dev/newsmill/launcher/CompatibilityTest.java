package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompatibilityTest {
  @ParameterizedTest
  @CsvSource({
    "3, 5, 17,",
    "4, 0, 21,",
    "4, 3, 25,",
    "3, 5, 25, Spark 3.5 does not run on Java 25. Install a JDK 17 and point JAVA_HOME at it."
  })
  void aJavaThatIsTooNewForSparkIsRefused(int major, int minor, int java, String error) {
    Throwable thrown =
        catchThrowable(() -> Compatibility.check(major, minor, java, Path.of("spark-submit")));
    assertThat(thrown == null ? null : thrown.getMessage()).isEqualTo(error);
  }
}
