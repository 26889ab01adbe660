package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeytabPathTest {
  @ParameterizedTest
  @ValueSource(strings = {"my keys", "a#b", "a?b", "100%", "a%20b", "[a]"})
  void aPathThatAUriWouldAlterGetsALink(String name, @TempDir Path folder) throws IOException {
    Path keytab = Files.writeString(folder.resolve(name), "key");
    List<String> words = KeytabPath.linkIfNeeded(List.of("--keytab", keytab.toString(), "job.jar"));
    assertThat(words).startsWith("--keytab").endsWith("job.jar");
    assertThat(Path.of(words.get(1)))
        .isSymbolicLink()
        .hasContent("key")
        .matches(Shell::isPlainPath);
  }

  @ParameterizedTest
  @ValueSource(strings = {"me.keytab", "/keys/me@EXAMPLE.ORG+1", "/clés/me", "local:/keys/me"})
  void anyOtherStays(String path) throws IOException {
    assertThat(KeytabPath.linkIfNeeded(List.of("--keytab", path)))
        .containsExactly("--keytab", path);
  }
}
