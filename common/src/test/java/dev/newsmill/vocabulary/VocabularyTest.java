package dev.newsmill.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class VocabularyTest {
  private static final TextRules RULES = new TextRules(Language.ENGLISH, List.of());
  private static final Pruning USUAL = new Pruning(3, 0.8, 1000, true);

  private static Vocabulary learn(List<String> texts, int blockSize, Pruning pruning) {
    List<WordBlock> blocks = new ArrayList<>();
    for (int at = 0; at < texts.size(); at += blockSize) {
      blocks.add(WordBlock.of(RULES, texts.subList(at, Math.min(texts.size(), at + blockSize))));
    }
    return VocabularyLearner.learn(census(blocks), texts.size(), RULES, pruning).vocabulary();
  }

  private static Census census(List<WordBlock> blocks) {
    return (count, filter, most) -> {
      Usage all = new Usage();
      blocks.forEach(block -> all.add(SerializationUtils.roundtrip(count.apply(block))));
      return all.split(blocks.size()).stream()
          .map(filter::apply)
          .reduce(new Usage(), Usage::add)
          .atMost(most);
    };
  }

  private static List<String> terms(Vocabulary vocabulary, String text) {
    return Arrays.stream(vocabulary.encode(WordBlock.of(RULES, List.of(text))).get(0))
        .mapToObj(vocabulary::shown)
        .toList();
  }

  /** Texts of 30 words such as w17, of which the low numbers are common. */
  private static List<String> noise(int seed, int count) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                random
                    .doubles(30)
                    .mapToObj(x -> "w" + (int) Math.pow(2000, x))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void keepsWhatPlainCountingKeepsInAnyBlocks() {
    for (int seed = 0; seed < 5; seed++) {
      List<String> texts = noise(seed, 100);
      List<List<String>> words = texts.stream().map(text -> List.of(text.split(" "))).toList();
      List<String> expected =
          words.stream()
              .flatMap(text -> text.stream().distinct())
              .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
              .entrySet()
              .stream()
              .filter(entry -> entry.getValue() >= 3 && entry.getValue() <= 80)
              .map(entry -> entry.getKey())
              .toList();
      Vocabulary vocabulary = learn(texts, 100, USUAL);
      assertThat(vocabulary.terms())
          .map(Vocabulary.Term::shown)
          .containsExactlyInAnyOrderElementsOf(expected)
          .doesNotContain("w1");
      assertThat(terms(vocabulary, texts.get(0)))
          .isEqualTo(words.get(0).stream().filter(expected::contains).toList());
      assertThat(learn(texts, 7, USUAL)).isEqualTo(vocabulary);
    }
  }

  @Test
  void aFrequentPairIsOneTermInItsCommonestFormAndTheStrongerOfTwoWins() {
    List<String> texts = noise(1, 200);
    for (int i = 0; i < 20; i++) {
      texts.set(
          i,
          texts.get(i)
              + ". Former prime minister. Interest rates. "
              + (i < 5 ? "Interest rate." : "Former."));
      texts.set(20 + i, texts.get(20 + i) + ". Prime minister. A white cat, a house, a cat.");
    }
    assertThat(terms(learn(texts, 50, USUAL), "Former prime minister; interest rate; house, white"))
        .containsExactly("former", "prime minister", "interest rates", "house");
  }

  @Test
  void countingOnlyTheMergedStemsAgainGivesWhatCountingAllWould() {
    TextRules rules = TextRules.byArticle(Language.ENGLISH, List.of());
    List<WordBlock> blocks = new ArrayList<>();
    for (int block = 0; block < 3; block++) {
      WordBlock.Builder builder = new WordBlock.Builder(rules);
      noise(block, 30).forEach(text -> builder.add(text, "en"));
      builder.add("w1 w7 w300 puerto", "es");
      blocks.add(builder.build());
    }
    for (int maxTerms : new int[] {3, 10, 5000}) {
      Pruning pruning = new Pruning(2, 0.9, maxTerms, false);

      Lexicon lexicon = VocabularyLearner.learnAcrossLanguages(census(blocks), 93, rules, pruning);

      TextRules merged = lexicon.vocabulary().rules();
      List<WordBlock> renamed =
          blocks.stream().map(it -> it.withStems(merged.sharedStems())).toList();
      assertThat(lexicon).isEqualTo(VocabularyLearner.learn(census(renamed), 93, merged, pruning));
      assertThat(merged.sharedStems().containsValue("w7")).isEqualTo(maxTerms == 5000);
    }
  }

  @Test
  void aSmallCorpusKeepsEveryWord() {
    assertThat(terms(learn(List.of("oil rose", "oil fell"), 1, USUAL), "Oil fell"))
        .containsExactly("oil", "fell");
  }

  @Test
  void theLimitKeepsTheCommonestTerms() {
    assertThat(learn(noise(1, 100), 9, new Pruning(1, 1, 2, false)).terms())
        .map(Vocabulary.Term::shown)
        .containsExactly("w1", "w2");
  }

  @Test
  void aPhraseInEveryArticleGoesWithItsWords() {
    List<String> texts = noise(1, 100);
    texts.replaceAll(text -> text + ". United States.");
    for (int i = 0; i < 5; i++) {
      texts.set(i, texts.get(i) + " United. States. Tariff.");
    }
    assertThat(terms(learn(texts, 50, USUAL), "United States tariff")).containsExactly("tariff");
  }
}
