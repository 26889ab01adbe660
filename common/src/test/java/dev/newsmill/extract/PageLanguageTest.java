package dev.newsmill.extract;

import static dev.newsmill.extract.StoryPage.extract;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageLanguageTest {
  private static final Map<String, String> TEXTS =
      Map.of(
          "English", "TEXT",
          "German",
              "Der Hafen bleibt bis Montag geschlossen, weil die Fähren bei diesem Sturm nicht"
                  + " auslaufen können und die Fahrrinne noch immer nicht ausgebaggert ist.",
          "Swedish",
              "Hamnen är stängd till på måndag, eftersom färjorna inte kan gå i den här stormen"
                  + " och farleden fortfarande inte har muddrats av kommunen.",
          "Croatian",
              "Luka ostaje zatvorena do ponedjeljka jer trajekti po ovoj oluji ne mogu isploviti,"
                  + " a kanal još uvijek nije produbljen, rekao je ravnatelj.",
          "short", "Der Hafen bleibt zu.");

  @ParameterizedTest
  @CsvSource({
    "en-US, German, de",
    "de, English, en",
    "'', German, de",
    "de-AT, German, de",
    "se, Swedish, sv",
    "sr, Croatian, sr",
    "bs, Croatian, bs",
    "gsw, German, gsw",
    "lb, German, lb",
    "fr, short, fr",
    "'', short,"
  })
  void believesTheTextUnlessItCannotTell(String declared, String text, @Nullable String expected) {
    assertThat(extract("<html lang='" + declared + "'><p>" + TEXTS.get(text)).language())
        .isEqualTo(expected);
  }
}
