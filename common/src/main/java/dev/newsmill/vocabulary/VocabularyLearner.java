package dev.newsmill.vocabulary;

import dev.newsmill.Internal;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a corpus's terms. Words alone take one pass. With phrases it takes three: the words, the
 * phrases, and what is left of both.
 */
public final class VocabularyLearner {
  private static final int LEAST_PHRASE_ARTICLES = 10;
  private static final double LEAST_PHRASE_STRENGTH = 0.5;
  private static final int WORDS_COMPARED_PER_TERM = 2;

  private VocabularyLearner() {}

  public static Lexicon learn(Census census, long articles, TextRules rules, Pruning wanted) {
    Pruning pruning = wanted.forCorpusOf(articles);
    Usage terms =
        pruning.phrases()
            ? wordsAndPhrases(census, rules, pruning)
            : wordsAlone(census, pruning.mostTerms());
    // A phrase that goes for being everywhere would leave its two words everywhere instead.
    Set<String> universal =
        IntStream.range(0, terms.size())
            .filter(row -> terms.articles(row) > pruning.mostShare() * articles)
            .mapToObj(row -> Forms.stems(terms.key(row)))
            .flatMap(stems -> Stream.concat(Stream.of(stems), Stream.of(stems.split(" ", 2))))
            .collect(Collectors.toSet());
    Usage allowed =
        terms
            .where(
                row ->
                    terms.articles(row) >= pruning.leastArticles()
                        && !universal.contains(Forms.stems(terms.key(row))))
            .atMost(pruning.mostTerms());
    int[] kept =
        IntStream.range(0, terms.size()).filter(row -> allowed.row(terms.key(row)) >= 0).toArray();
    return new Lexicon(
        new Vocabulary(
            rules, IntStream.of(kept).mapToObj(row -> Forms.term(terms.key(row))).toList()),
        IntStream.of(kept).mapToObj(terms::articles).toList());
  }

  /**
   * The same, for articles in several languages. Each language stems a name in its own way, so
   * stems whose commonest forms are spelt alike become one term.
   */
  @Internal
  public static Lexicon learnAcrossLanguages(
      Census census, long articles, TextRules rules, Pruning wanted) {
    Usage words = wordsAlone(census, wanted.mostTerms() * WORDS_COMPARED_PER_TERM);
    Map<String, String> stemOfForm = new HashMap<>();
    Map<String, String> shared = new TreeMap<>();
    for (int row = 0; row < words.size(); row++) {
      Term word = Forms.term(words.key(row));
      String commoner = stemOfForm.putIfAbsent(word.shown(), word.stems());
      if (commoner != null) {
        shared.put(word.stems(), commoner);
      }
    }
    return learn(
        (count, filter, most) ->
            census.total(block -> count.apply(block.withStems(shared)), filter, most),
        articles,
        rules.withSharedStems(shared),
        wanted);
  }

  private static Usage wordsAlone(Census census, int most) {
    return census
        .total(block -> countWords(block).add(countForms(block)), Forms::commonest, most)
        .commonest(most);
  }

  /** Phrases first, as they take their words away. */
  private static Usage wordsAndPhrases(Census census, TextRules rules, Pruning pruning) {
    int least = pruning.leastArticles();
    Usage words =
        census
            .total(
                VocabularyLearner::countWords,
                all -> all.where(row -> all.articles(row) >= least),
                pruning.mostTerms())
            .commonest(pruning.mostTerms());
    List<String> candidates = new ArrayList<>(phrases(census, words, pruning.mostTerms() / 2));
    IntStream.range(0, words.size()).mapToObj(words::key).forEach(candidates::add);
    Vocabulary draft =
        new Vocabulary(rules, candidates.stream().map(stems -> new Term(stems, stems)).toList());
    Usage found =
        census.total(block -> countTerms(block, draft), Forms::commonest, Integer.MAX_VALUE);
    Map<String, Integer> rows =
        IntStream.range(0, found.size())
            .boxed()
            .collect(Collectors.toMap(row -> Forms.stems(found.key(row)), row -> row));
    return found.of(candidates.stream().filter(rows::containsKey).mapToInt(rows::get));
  }

  private static Usage countForms(WordBlock block) {
    Counter forms = new Counter();
    for (int text = 0; text < block.size(); text++) {
      for (int word : block.text(text)) {
        if (word != WordBlock.GAP) {
          forms.add(word, text);
        }
      }
    }
    return forms.usage(word -> Forms.key(block, (int) word, WordBlock.GAP));
  }

  private static Usage countWords(WordBlock block) {
    Usage stems = new Usage();
    int[] stemOfWord = new int[block.dictionarySize()];
    for (int word = 0; word < stemOfWord.length; word++) {
      stems.add(block.stem(word), 0, 0);
      stemOfWord[word] = stems.row(block.stem(word));
    }
    Counter counter = new Counter();
    for (int text = 0; text < block.size(); text++) {
      for (int word : block.text(text)) {
        if (word != WordBlock.GAP) {
          counter.add(stemOfWord[word], text);
        }
      }
    }
    return counter.usage(stem -> stems.key((int) stem));
  }

  /** The strongest first. */
  private static List<String> phrases(Census census, Usage words, int most) {
    double total = IntStream.range(0, words.size()).mapToDouble(words::uses).sum();
    Usage phrases =
        census.total(
            block -> countPairs(block, words),
            pairs ->
                pairs.where(
                    row ->
                        pairs.articles(row) >= LEAST_PHRASE_ARTICLES
                            && strength(pairs, row, words, total) >= LEAST_PHRASE_STRENGTH),
            most);
    return IntStream.range(0, phrases.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(row -> -strength(phrases, row, words, total))
                .thenComparing(phrases::key))
        .map(phrases::key)
        .toList();
  }

  private static Usage countPairs(WordBlock block, Usage words) {
    int[] rows =
        IntStream.range(0, block.dictionarySize())
            .map(w -> words.row(block.stem(w)))
            .map(row -> row >= 0 && words.articles(row) >= LEAST_PHRASE_ARTICLES ? row : -1)
            .toArray();
    Counter counter = new Counter();
    for (int text = 0; text < block.size(); text++) {
      int previous = -1;
      for (int word : block.text(text)) {
        int row = word == WordBlock.GAP ? -1 : rows[word];
        if (previous >= 0 && row >= 0 && row != previous) {
          counter.add(Counter.pair(previous, row), text);
        }
        previous = row;
      }
    }
    return counter.usage(
        pair -> words.key(Counter.first(pair)) + ' ' + words.key(Counter.second(pair)));
  }

  /** Normalised pointwise mutual information: 0 for a pair by chance, 1 for words never apart. */
  private static double strength(Usage pairs, int row, Usage words, double total) {
    String[] stems = pairs.key(row).split(" ", 2);
    double together = pairs.uses(row) / total;
    double byChance =
        words.uses(words.row(stems[0])) / total * (words.uses(words.row(stems[1])) / total);
    return StrictMath.log(together / byChance) / -StrictMath.log(together);
  }

  /** Counts each term under its stems, and again under its stems and each of its forms. */
  private static Usage countTerms(WordBlock block, Vocabulary draft) {
    Counter terms = new Counter();
    Counter forms = new Counter();
    draft.find(
        block,
        (text, term, first, second) -> {
          terms.add(term, text);
          forms.add(Counter.pair(first, second), text);
        });
    return terms
        .usage(term -> draft.terms().get((int) term).stems())
        .add(forms.usage(pair -> Forms.key(block, Counter.first(pair), Counter.second(pair))));
  }
}
