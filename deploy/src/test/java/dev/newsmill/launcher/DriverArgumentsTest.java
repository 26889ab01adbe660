package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DriverArgumentsTest {
  @Test
  void anyTextArrivesUnchangedInCharactersThatYarnLeavesAlone() {
    String[] pieces = {
      "a",
      " ",
      "\"",
      "'",
      "\\",
      "`",
      "${HOME}",
      "{{PWD}}",
      "<LOG_DIR>",
      "\n",
      "#",
      "[",
      "é",
      "😷",
      "--",
      "="
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      Map<String, Object> sent =
          Map.of("output", text, "terms", List.of(text, "b"), "seed", trial + 2L);

      List<String> words = DriverArguments.of(sent);
      Settings received =
          new Arguments("test-analysis", "", List.of(), List.of(), words)
              .settings(List.of(), name -> "");

      assertThat(received.givenJobValues()).isEqualTo(sent);
      assertThat(words).allMatch(word -> word.matches("([ -~&&[^`${}<>'\\\\]]|\\\\u)*"));
    }
  }
}
