package dev.newsmill.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CandidateFilterTest {
  private static final List<String> WORDS =
      List.of(
          "a", "ai", "Cov", "covid", "COVID", "19", "k", "fähre", "ss", "病毒", "#a", "Паром", "é",
          "뉴스");
  private static final List<String> RARE =
      List.of(
          "\u00ad", "\u200b", "—", "\u00a0", "ＡＩ", "\u212a", "ß", "\u0301", "\uFDD0", "’", "。",
          "😀", "\u2212", "ſ", "-", ".", "#", "\n", " - ", "");

  @Test
  void filteringChangesNoCountAndNoOffset() {
    Random random = new Random(1);
    int matches = 0;
    long kept = 0;
    long all = 0;
    for (int trial = 0; trial < 3000; trial++) {
      TermGroups terms =
          TermGroups.parse(List.of("t=" + term(random) + "," + term(random)), MatchMode.WORD);
      Utf8Slice text = Utf8Slice.of(text(random));
      TermScanner matcher = new TermScanner(terms);
      matcher.scan(text);
      List<Integer> counts = counts(matcher, terms);
      // A term that opens with punctuation turns filtering off.
      List<String> spellings = terms.all().stream().map(SearchTerm::spelling).toList();
      TermScanner plain =
          new TermScanner(
              TermGroups.parse(List.of("t=" + String.join(",", spellings), "@"), MatchMode.WORD));
      plain.scan(text);

      assertThat(counts).as("%s in %s", spellings, text).isEqualTo(counts(plain, terms));
      if (plain.relatesTo(0)) {
        matches++;
        assertThat(matcher.firstMatch(0)).isEqualTo(plain.firstMatch(0));
        assertThat(counts(matcher, terms)).isEqualTo(counts);
      }
      FoldedText folder = new FoldedText(MatchMode.WORD);
      all += text.length();
      kept +=
          new CandidateFilter(
                  spellings.stream().map(term -> TermPattern.of(term, folder)).toList(),
                  MatchMode.WORD)
              .filter(text)
              .length();
    }
    assertThat(matches).isGreaterThan(1000);
    assertThat(kept).isLessThan(all * 2 / 3);
  }

  private static List<Integer> counts(TermScanner matcher, TermGroups terms) {
    return IntStream.range(0, terms.all().size()).mapToObj(matcher::count).toList();
  }

  private static String term(Random random) {
    return Stream.generate(() -> pick(random, WORDS) + (random.nextInt(6) == 0 ? "*" : ""))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(" "));
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int burst = random.nextInt(12); burst >= 0; burst--) {
      text.append(
          (random.nextInt(3) == 0
                  ? "совет собрался — во вторник, 港口 "
                  : "the harbour board met on Tuesday, ")
              .repeat(7),
          0,
          random.nextInt(200));
      for (int i = random.nextInt(12); i > 0; i--) {
        text.append(pick(random, WORDS)).append(random.nextInt(4) == 0 ? pick(random, RARE) : " ");
      }
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}
