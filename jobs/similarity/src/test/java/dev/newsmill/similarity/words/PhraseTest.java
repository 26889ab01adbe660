package dev.newsmill.similarity.words;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.terms.MatchMode;
import dev.newsmill.terms.TermGroups;
import dev.newsmill.terms.TermScanner;
import dev.newsmill.terms.Utf8Slice;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTest {
  private static final List<String> PIECES =
      List.of(
          "gold", "Gold", "medal", "s", "é", "É", "7", "won", "'t", "'s", " ", " ", "\n", "-", ". ",
          "金", "𐐀");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gold medal | A GOLD \u00A0 Medal, a marigold medal, two gold medals | 1",
        "gold medal* | A gold medal, two gold medals, a gold-medal run | 3",
        "gold * | A gold medal, a golden day | 1",
        "\"gold medal\" | A gold medal | 1",
        "won | She won; he won't, and they wonder | 2",
        "covid-19 | COVID 19, covid–19 and covid-195 | 2",
        "covid 19 | Covid-19 | 1",
        "“gold medal” | A gold medal | 1",
        "paris, texas (1984) | Paris, Texas (1984), or Paris | 1",
        "m*a*s*h | M*A*S*H, or mash | 1",
        "코로나 | 코로나는 코로나 | 2",
        "straße | STRASSE | 1",
        "won't | She won; he won't, and they won’t | 2",
        "britain | Britain's ports | 1",
        "café | Cafe\u0301 prices, CAFÉ hours | 2",
        "office | The of\u00ADﬁce | 1",
        "c++ | C++, and C | 1",
        "a.c | abc a.c | 1",
        "金牌 | 她赢得了金牌。 | 1",
        "ΟΔΟΣ | η οδος | 1",
        "ha ha | aha ha ha | 1"
      })
  void isFoundAsWholeWordsInAnyCase(String typed, String text, int occurrences) {
    Phrase phrase = Phrase.of(typed).orElseThrow();

    assertThat(phrase.findIn(text).orElseThrow().occurrences()).isEqualTo(occurrences);
  }

  @Test
  void countsAsATermOfWarcCounterDoes() {
    Random random = new Random(1);
    int found = 0;
    for (int i = 0; i < 3000; i++) {
      String text = text(random, 12);
      String typed = text(random, 1 + i % 3).replace('\n', ' ').strip();
      typed += i % 5 == 0 && typed.matches("(?s).*[a-z]") ? "*" : "";
      Optional<Phrase> phrase = Phrase.of(typed);
      if (phrase.isPresent()) {
        TermScanner terms = new TermScanner(TermGroups.parse(List.of(typed), MatchMode.WORD));
        terms.scan(Utf8Slice.of(text));
        assertThat(phrase.get().findIn(text).map(Phrase.Found::occurrences).orElse(0))
            .as("%s in %s", typed, text)
            .isEqualTo(terms.count(0));
        found += terms.count(0);
      }
    }
    assertThat(found).isGreaterThan(100);
  }

  @Test
  void wordsAreThoseOfARegularExpression() {
    Pattern word = Pattern.compile("金|(?:[\\p{L}\\d&&[^金]]|(?<=n)'(?=t(?!\\p{L})))+");
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      String text = text(random, 12);
      String words =
          word.matcher(text).results().map(it -> it.group()).collect(Collectors.joining(" "));

      assertThat(hashes(text))
          .as(text)
          .hasSize(StringUtils.split(words).length)
          .isEqualTo(hashes(words.toUpperCase(Locale.ROOT)));
    }
  }

  private static String text(Random random, int pieces) {
    return random
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static int[] hashes(String text) {
    IntArrayList hashes = new IntArrayList();
    Words.hash(text, hashes);
    return hashes.toArray();
  }
}
