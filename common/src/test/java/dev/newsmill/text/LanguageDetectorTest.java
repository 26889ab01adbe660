package dev.newsmill.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageDetectorTest {
  private static final String GERMAN =
      "Der Hafen bleibt nach dem Sturm bis zum Montag geschlossen, weil die Fähren nicht fahren. ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | The harbour will stay closed until Monday, and the ferries that serve it are in dock.
          en | HARBOUR AUTHORITY SAYS FERRIES WILL STAY IN DOCK THROUGHOUT THE COMING WEEKEND
          nl | De haven is dicht en het is nog niet bekend of de veerboot in de ochtend was vertrokken.
          pl | Port pozostanie zamknięty do poniedziałku, ponieważ promy nie mogą wypłynąć w morze.
          cs | Přístav zůstane uzavřen až do pondělí, protože trajekty kvůli bouři nemohou vyplout.
          sk | Prístav zostane zatvorený až do pondelka, pretože trajekty pre búrku nemôžu vyplávať.
          tr | İzmir’de liman fırtına nedeniyle pazartesi gününe kadar kapalı kalacak ve vapurlar çalışmayacak.
          ru | Порт будет закрыт до понедельника, потому что паромы компании Stena Line не могут выйти в море.
          uk | Порт буде закритий до понеділка, тому що пороми не можуть вийти в море через шторм.
          id | Pemerintah mengatakan bahwa pelabuhan akan ditutup karena kapal tidak bisa berlayar.
          ms | Beliau berkata bahawa pelabuhan akan ditutup kerana kapal tidak boleh belayar semalam.
          zu | Uthe itheku lizovalwa ngoba imikhumbi ayikwazi ukuhamba, futhi kusho ukuthi bazolinda.
          zh | 受颱風影響，港口將關閉至下週一，Stena Line 的渡輪全部停航。
          ja | 台風の影響で港は月曜日まで閉鎖される。
          ko | 항구 폐쇄
          he | הנמל יישאר סגור עד יום שני
          th | ท่าเรือจะปิดจนถึงวันจันทร์
          """)
  void tellsTheLanguageOfASentence(String code, String text) {
    assertThat(LanguageDetector.detect(text)).contains(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hotel Bristol in Berlin", "Obama, Merkel, Putin", "東京株式市場", "12 34", ""})
  void isNotSureOfAShortHeadline(String text) {
    assertThat(LanguageDetector.detect(text)).isEmpty();
  }

  @Test
  void isNotMisledByARepeatedForeignWord() {
    String headline = "Ten rosé wines, and rosé cocktails, to sip on a sunny day";
    assertThat(LanguageDetector.detect(headline).orElse("en")).isEqualTo("en");
    assertThat(LanguageDetector.detect("chess1, oil2, ".repeat(20))).isEmpty();
  }

  @Test
  void guessesWhateverHasLetters() {
    assertThat(LanguageDetector.guess("Fırtına limanı kapattı")).contains("tr");
    assertThat(LanguageDetector.guess("12:30 https://example.org/news")).isEmpty();
  }

  @Test
  void looksPastAnOpeningInEnglish() {
    String notice = "This site uses cookies, and by staying you agree to the use of them. ";
    assertThat(LanguageDetector.detect(notice.repeat(5) + GERMAN.repeat(20))).contains("de");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | en,en-GB,en_US,eng,English,ENGLISH, EN ,English (UK),British English,Englisch,anglais
          de | ger,deu,Deutsch,GERMAN; DEUTSCH
          fr | Französisch,FRANCAIS,fre
          no | nb,nn,nob,Norwegian Bokmål
          he | iw,heb,he-IL
          id | in,ind,Indonesian
          zh | zh-Hant,zh_TW,中文,Simplified Chinese
          """)
  void readsADeclaredLanguage(String code, String spellings) {
    assertThat(spellings.split(",", -1))
        .allSatisfy(declared -> assertThat(LanguageDetector.codeOf(declared)).contains(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "und", "unknown", "NA", "nan", "N/A", "xx", "42", "not in English"})
  void takesJunkForNoLanguage(String declared) {
    assertThat(LanguageDetector.codeOf(declared)).isEmpty();
  }
}
