package dev.newsmill.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The latest rules. {@link WordBlockTest} holds those of version 1. */
class TextRulesTest {
  private static final String GERMAN =
      "Die Fähren bleiben nach dem Sturm bis zum Montag in dem Hafen, weil sie nicht fahren dürfen.";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | 5G masts, 3D films and 401k plans | 5g masts / 3d films / 401k plans
          en | 12, 3.5bn, 5m, 3rd, 1990s, 10am, 50k and 40km of road | road
          en | OIL UP 5PCT IN 4TH WEEK AT 10AM ON 5G | oil / 5g
          fr | Son port est contre la digue, entre 1er et 20h30 | port / digue
          de | Der Hafen, sagte sie, is the pride of the Stadt | hafen / pride / stadt
          es | Estados Unidos aseguró que cada puerto puede abrir | estados unidos / puerto / abrir
          it | Quest'anno anch'io vedo l'isola | vedo isola
          ru | Министр, который заявил ещё в мае 2020 года про порты | министр / порты
          ru | Порт и the Stena Line | порт / stena line
          pl | Port, które jest oraz było dla rybaków przez lata | port / rybaków
          uk | Міністр заявила, що цього року порти | міністр / порти
          sk | Prístav, ktorý bol podľa nich zatvorený | prístav / zatvorený
          sw | Bandari ambayo ilikuwa katika mji | bandari / mji
          he | הנמל של העיר וגם הגשר | הנמל / העיר / הגשר
          ar | وقال الوزير وقد في الميناء | الوزير / الميناء
          sr | Лука која је према мору | лука / мору
          tr | İzmir’de liman ve FBI için IŞIK | izmir liman / FBI / ışık
          zh | 石家庄的疫情防控和博鳌论坛 | 石家庄 / 疫情 / 防控 / 博鳌 / 论坛
          zh | 他們表示，經濟在5G時代發展 | 經濟 / 5g / 時代 / 發展
          ja | 東京の港は台風で閉鎖されたことがある | 東京 / 港 / 台風 / 閉鎖
          ko | 서울은 오늘 새 항구를 열었다 | 서울 / 항구
          th | ตำรวจและโรงเรียนของจังหวัด | ตำรวจ / โรงเรียน / จังหวัด
          en | The ferry to 石家庄 | ferry / 石家庄
          none | The 疫苗接种 | the 疫苗 / 苗接 / 接种
          """)
  void keepsTheWordsThatCount(String code, String text, String expected) {
    WordBlock block = WordBlock.of(forAll(code), List.of("An earlier text, 서울.", text));
    assertThat(joined(block, 1, block::form)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      textBlock =
          """
          tr, İzmir’de İzmir’e İZMİR izmir
          pl, wojna wojnie wojną Wojny
          uk, війна війни війною
          ko, 항구를 항구가 항구는
          zh, 經濟 经济
          de, Obama Obama's
          """)
  void formsOfAWordHaveOneStem(String code, String text) {
    WordBlock block = WordBlock.of(forAll(code), List.of(text.split(" ")));
    for (int form = 0; form < block.size(); form++) {
      assertThat(joined(block, form, block::stem))
          .isNotEmpty()
          .isEqualTo(joined(block, 0, block::stem));
    }
  }

  @Test
  void aDeclaredLanguageHoldsThenTheTextsAndThenTheUsualOne() {
    WordBlock.Builder builder =
        new WordBlock.Builder(TextRules.byArticle(Language.FRENCH, List.of()));
    builder.add("Die Häuser", "GERMAN");
    builder.add(GERMAN, "und");
    builder.add("Les ports");
    WordBlock block = builder.build();

    assertThat(joined(block, 0, block::stem)).isEqualTo("de:haus");
    assertThat(joined(block, 1, block::form)).isEqualTo("fähren / sturm / hafen / fahren");
    assertThat(joined(block, 2, block::stem)).isEqualTo("port");
    assertThat(block.languages().sentence())
        .isEqualTo("Language: German (2 articles), French (1).");
  }

  @Test
  void aForcedLanguageOverrulesADeclaredOne() {
    WordBlock.Builder builder = new WordBlock.Builder(forAll("en"));
    builder.add("Die hard", "de");
    WordBlock block = builder.build();

    assertThat(joined(block, 0, block::form)).isEqualTo("die hard");
  }

  @Test
  void theUsersStopWordsMayBeChineseOrKorean() {
    List<String> listed = TextRules.entriesOf("石家庄，經濟\n서울은 # a city");
    WordBlock block =
        WordBlock.of(TextRules.forAll(Language.CHINESE, listed), List.of("石家庄的经济和家庭 서울의 항구"));

    assertThat(joined(block, 0, block::form)).isEqualTo("家庭 / 항구");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NONE", "TIBETAN"})
  void everyLanguageHasStopWordsAndIsFoundByItsCodeAndName(Language language) {
    assertThat(language.hasStopWords()).isTrue();
    assertThat(Language.of(language.code())).contains(language);
    assertThat(Language.of(language.label())).contains(language);
  }

  @Test
  void aPhraseIsWrittenAsItsScriptWritesIt() {
    assertThat(Phrases.join("高速", "道路")).isEqualTo("高速道路");
    assertThat(Phrases.join("서울", "항구")).isEqualTo("서울 항구");
    assertThat(Phrases.overlap("高速道路", "道路")).isTrue();
    assertThat(Phrases.overlap("airport", "port")).isFalse();
  }

  private static TextRules forAll(String code) {
    return TextRules.forAll(Language.of(code).orElseThrow(), List.of());
  }

  /** With / for a gap. */
  private static String joined(WordBlock block, int text, IntFunction<String> spelling) {
    return Arrays.stream(block.text(text))
        .mapToObj(word -> word == WordBlock.GAP ? "/" : spelling.apply(word))
        .collect(Collectors.joining(" "));
  }
}
