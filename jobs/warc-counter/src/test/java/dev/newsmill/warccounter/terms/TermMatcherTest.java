package dev.newsmill.warccounter.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.warccounter.archive.Bytes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermMatcherTest {
  private static List<Integer> counts(Match match, String text, String... groups) {
    Terms terms = Terms.parse(List.of(groups), match);
    TermMatcher matcher = new TermMatcher(terms);
    matcher.scan(Bytes.of(String.join(" ", groups)));
    matcher.scan(Bytes.of(text));
    return IntStream.range(0, terms.all().size()).mapToObj(matcher::count).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "covid,covid-19,covid19|COVID-19, Covid and covid19, not covidiot or 2covid|1, 1, 1",
        "covid,covid-19|covid 19 covid–19 covid‑19 covid \u00a0- 19 covid−19 covid-195|1, 5",
        "coronavirus|corona\u00advirus co\u200brona\u200dvirus corona virus|2",
        "vaccin*,vaccine|vaccin Vaccines vaccine unvaccinated|2, 1",
        "vaccin* mandate*|vaccine mandates, vaccination-mandate, vaccine. Mandate|2",
        "corona*,corona virus|corona virus, coronavirus|1, 1",
        "new york,york times|New York Times|1, 0",
        "kormány|KORMA\u0301NY kormány kormany|2",
        "korma\u0301ny,cafe|kormány cafe\u0301 café|1, 0",
        "вирус,ιός|ВИРУС вирусы ΙΌΣ|1, 1",
        "straße,istanbul,first|STRASSE İSTANBUL ﬁrst|1, 1, 1",
        "新型冠状病毒,病毒,covid|新型冠状病毒和病毒的COVID疫情|1, 1, 1",
        "コロナ,か,covid-19|新型コロナ禍か\u3099ＣＯＶＩＤ－１９ー|1, 0, 1",
        "코로나*,covid|코로나는 COVID는|1, 1",
        "โควิด|ผู้ป่วยโควิดใหม่|1",
        "कोरोन,कोरोना|कोरोना वायरस|0, 1",
        "c++,won't,u.s.,at&t|C++ won’t U.S.-based AT&T c+|1, 1, 1, 1",
        "\"white house\",😷,𐐨𐐩|White House😷\ufe0f 𐐀𐐁|1, 1, 1"
      })
  void countsWholeWords(String terms, String text, String expected) {
    assertThat(counts(Match.WORD, text, terms)).hasToString("[" + expected + "]");
  }

  @Test
  void groupsDoNotCompete() {
    assertThat(counts(Match.WORD, "COVID-19", "a=covid", "b=covid-19,covid"))
        .containsExactly(1, 1, 0);
  }

  @Test
  void substringsAreCountedEachOnItsOwn() {
    assertThat(counts(Match.SUBSTRING, "COVID-19 anticovid 19 aaaaa", "covid,covid-19,vid*,aa"))
        .containsExactly(2, 1, 2, 2);
  }

  @Test
  void aSubstringMayEndBeforeAVowelSign() {
    assertThat(counts(Match.SUBSTRING, "भारतीय cafe\u0301", "भारत,cafe")).containsExactly(1, 0);
  }

  @Test
  void aTermInBracketsIsCountedButDoesNotRelate() {
    TermMatcher matcher = new TermMatcher(Terms.parse(List.of("covid,(corona)"), Match.WORD));
    matcher.scan(Bytes.of("A cold Corona"));
    assertThat(matcher.count(1)).isEqualTo(1);
    assertThat(matcher.relatesTo(0)).isFalse();
  }

  @Test
  void aSnippetShowsTheTextAsWritten() {
    TermMatcher matcher = new TermMatcher(Terms.parse(List.of("(große),covid-19"), Match.WORD));
    matcher.scan(Bytes.of("word ".repeat(40) + "Große\n  Ängste: COVID –\u00a019, again covid-19"));
    assertThat(matcher.snippet(0))
        .isEqualTo(
            new Snippet(
                "…" + "word ".repeat(15) + "Große Ängste: ", "COVID – 19", ", again covid-19"));
  }

  @Test
  void malformedBytesPartWords() {
    TermMatcher matcher = new TermMatcher(Terms.parse(List.of("a"), Match.WORD));
    matcher.scan(
        Bytes.of(
            new byte[] {
              'a',
              (byte) 0xC3,
              'a',
              (byte) 0x80,
              'a',
              (byte) 0xC1,
              (byte) 0xA1,
              'a',
              -1,
              'a',
              (byte) 0xE2
            }));
    assertThat(matcher.count(0)).isEqualTo(5);
  }

  @Test
  void aGroupTakesItsFirstTermsName() {
    Terms terms = Terms.parse(List.of(" (Corona) , x=y,", "AI = ai"), Match.WORD);
    assertThat(terms.groups()).containsExactly("Corona", "AI");
    assertThat(terms.all())
        .containsExactly(
            new Term(0, "Corona", false), new Term(0, "x=y", true), new Term(1, "ai", true));
  }

  @Test
  void aTermThatRepeatsAnotherIsPointedOut() {
    assertThat(counts(Match.WORD, "covid-19", "covid-19,COVID 19")).containsExactly(1, 0);
    assertThat(Terms.parse(List.of("covid-19,COVID 19"), Match.WORD).warnings())
        .containsExactly(
            "\"COVID 19\" matches the same words as \"covid-19\", which takes their count.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a=|has no term",
        "*virus|may only end a word",
        "wom*n|may only end a word",
        "a,-|nothing to match",
        "(a,b)|a bracket is not closed",
        "a=x;a=y|Two groups are named"
      })
  void aBadTermIsRefused(String groups, String message) {
    assertThatThrownBy(() -> Terms.parse(List.of(groups.split(";", -1)), Match.WORD))
        .hasMessageContaining(message);
  }

  @Test
  void agreesWithRegularExpressions() {
    Random random = new Random(1);
    String[] letters = {"a", "b", "A", "é", "e\u0301", "É", "1", "д"};
    String[] anything = {
      "a", "a", "b", "A", "é", "e\u0301", "1", "Д", " ", " ", " ", "-", "—", "\n", ".", "\u00ad",
      "中"
    };
    int matches = 0;
    for (int trial = 0; trial < 3000; trial++) {
      List<String> terms = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        String word =
            pick(random, letters, 1 + random.nextInt(2)) + (random.nextInt(5) == 0 ? "*" : "");
        terms.add(random.nextInt(3) == 0 ? pick(random, letters, 1) + " " + word : word);
      }
      terms = terms.stream().distinct().toList();
      String text = pick(random, anything, 200);
      List<Integer> expected = wordsByRegex(terms, text);
      assertThat(counts(Match.WORD, text, String.join(",", terms)))
          .as("%s in %s", terms, text)
          .isEqualTo(expected);
      assertThat(counts(Match.SUBSTRING, text, String.join(",", terms)))
          .isEqualTo(
              terms.stream()
                  .map(t -> StringUtils.countMatches(plain(text), plain(t).replace("*", "")))
                  .toList());
      matches += expected.stream().mapToInt(n -> n).sum();
    }
    assertThat(matches).isGreaterThan(10_000);
  }

  private static String pick(Random random, String[] pieces, int count) {
    return random
        .ints(count, 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining());
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace("\u00ad", "")
        .replaceAll("\\s+", " ");
  }

  private static List<Integer> wordsByRegex(List<String> terms, String text) {
    String letter = "[\\p{L}\\p{N}&&[^中]]";
    List<Matcher> matchers = new ArrayList<>();
    for (String term : terms) {
      String words = plain(term).replace("*", letter + "*").replace(" ", "[ \\p{Pd}]+");
      matchers.add(
          Pattern.compile("(?<!" + letter + ")" + words + "(?!" + letter + ")")
              .matcher(plain(text))
              .useTransparentBounds(true));
    }
    List<Integer> counts = new ArrayList<>(terms.stream().map(term -> 0).toList());
    int length = plain(text).length();
    int at = 0;
    while (at < length) {
      int best = -1;
      long bestScore = 0;
      for (int i = 0; i < terms.size(); i++) {
        if (matchers.get(i).region(at, length).lookingAt()) {
          String term = plain(terms.get(i));
          long score =
              1000L * matchers.get(i).end()
                  + 10L * term.replace("*", "").length()
                  - (term.contains("*") ? 1 : 0);
          best = score > bestScore ? i : best;
          bestScore = Math.max(score, bestScore);
        }
      }
      if (best >= 0) {
        counts.set(best, counts.get(best) + 1);
      }
      at = best >= 0 ? matchers.get(best).end() : at + 1;
    }
    return counts;
  }
}
