package dev.newsmill.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of version 1, which stored models depend on. */
class WordBlockTest {
  /** The stems, with / for a gap. */
  private static String stems(TextRules rules, String text) {
    WordBlock block = WordBlock.of(rules, List.of("An earlier text.", text));
    return Arrays.stream(block.text(1))
        .mapToObj(word -> word == WordBlock.GAP ? "/" : block.stem(word))
        .collect(Collectors.joining(" "));
  }

  private static String english(String text) {
    return stems(new TextRules(Language.ENGLISH, List.of()), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | The police said on Monday that policies won’t change | police / policy / change
          en | Britain's banks lost 3.5bn, or 12 percent, at G7 | britain bank lost / percent / g7
          en | He joined us in the US, and the U.S. left the WHO | join / US / US / left / WHO
          en | TALKS WITH US END | talks / end
          en | prices fell.Traders left:quickly | price fell / trader left / quick
          en | see https://www.example.com/a | see
          de | Die Häuser und das Haus, sagte er am Montag | haus / haus
          fr | L’économie qu'il a dit | econom
          tr | IRAK ve Irak'ın | ırak / ırak
          en | 疫苗接种の話 | 疫苗 / 苗接 / 接种
          none | The banks | the banks
          """)
  void keepsTheWordsThatCount(String language, String text, String expected) {
    assertThat(stems(new TextRules(Language.of(language).orElseThrow(), List.of()), text))
        .isEqualTo(expected);
  }

  @Test
  void spellingsThatLookAlikeAreOneWord() {
    assertThat(english("cafe\u0301 caf\u00E9 vac\u00ADcine \uFB01re"))
        .isEqualTo("café café vaccine fire");
  }

  @ParameterizedTest
  @CsvSource({"'\n'", "'\r\n'", "'\r'"})
  void aPhraseRunsOverAWrappedLineButNotOverAParagraph(String lineEnd) {
    assertThat(english("white" + lineEnd + "house" + lineEnd.repeat(2) + "hip-hop - song"))
        .isEqualTo("white house / hip hop / song");
  }

  @Test
  void theUsersStopWordsGoInAnyCaseAndWithAnyEnding() {
    List<String> listed = TextRules.wordsOf("# about oil\nBanks, Getty Images\nu.s.\n");
    assertThat(stems(new TextRules(Language.ENGLISH, listed), "a US bank, oil, getty image"))
        .isEqualTo("oil");
  }

  @ParameterizedTest
  @EnumSource
  void everyLanguageKeepsAForeignName(Language language) {
    assertThat(stems(new TextRules(language, List.of()), "Zxqwv")).isNotEmpty().doesNotContain(" ");
  }

  @ParameterizedTest
  @CsvSource({
    "The minister said that it was not the end of the matter., ENGLISH",
    "Die Ministerin sagte dass es nicht das Ende der Sache sei., GERMAN",
    "La ministra dijo que no es el final del asunto y que habrá más., SPANISH",
    "A ministra disse que não é o fim do assunto e que há mais., PORTUGUESE",
    "La ministre a dit que ce ne sera pas la fin pour les banques., FRENCH",
    "Министр сказал что это не конец и он будет там., RUSSIAN",
    "部长表示这不是事情的结束, NONE",
    "Oil prices soar,"
  })
  @SuppressWarnings("deprecation")
  void theReleasedGuesserStillTellsTheLanguage(String text, Language expected) {
    assertThat(new LanguageGuesser().guess(text).orElse(null)).isEqualTo(expected);
  }
}
