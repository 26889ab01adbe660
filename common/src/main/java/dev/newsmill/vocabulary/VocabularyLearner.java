package dev.newsmill.vocabulary;

import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a corpus's terms in three passes: its words, its phrases, and what is left of both. */
public final class VocabularyLearner {
  private static final int LEAST_PHRASE_ARTICLES = 10;
  private static final double LEAST_PHRASE_STRENGTH = 0.5;
  private static final char FORM_FOLLOWS = '\t';

  private VocabularyLearner() {}

  public static Vocabulary learn(Census census, long articles, TextRules rules, Pruning wanted) {
    Pruning pruning = wanted.forCorpusOf(articles);
    int least = pruning.leastArticles();
    Usage words =
        census
            .total(
                VocabularyLearner::countWords,
                all -> all.where(row -> all.articles(row) >= least),
                pruning.mostTerms())
            .commonest(pruning.mostTerms());
    List<String> candidates = new ArrayList<>();
    if (pruning.phrases()) {
      candidates.addAll(phrases(census, words, pruning.mostTerms() / 2));
    }
    IntStream.range(0, words.size()).mapToObj(words::key).forEach(candidates::add);
    Vocabulary draft =
        new Vocabulary(rules, candidates.stream().map(stems -> new Term(stems, stems)).toList());
    Usage found = census.total(block -> countTerms(block, draft), all -> all, Integer.MAX_VALUE);
    return new Vocabulary(rules, prune(candidates, found, pruning, articles));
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
        .add(forms.usage(pair -> formKey(block, Counter.first(pair), Counter.second(pair))));
  }

  private static String formKey(WordBlock block, int first, int second) {
    return second == WordBlock.GAP
        ? block.stem(first) + FORM_FOLLOWS + block.form(first)
        : block.stem(first)
            + ' '
            + block.stem(second)
            + FORM_FOLLOWS
            + block.form(first)
            + ' '
            + block.form(second);
  }

  private static List<Term> prune(
      List<String> candidates, Usage found, Pruning pruning, long articles) {
    String[] shown = new String[found.size()];
    long[] shownUses = new long[found.size()];
    for (int row = 0; row < found.size(); row++) {
      String key = found.key(row);
      int tab = key.indexOf(FORM_FOLLOWS);
      int term = tab < 0 ? -1 : found.row(key.substring(0, tab));
      if (term >= 0
          && isBetterForm(key.substring(tab + 1), found.uses(row), shown[term], shownUses[term])) {
        shown[term] = key.substring(tab + 1);
        shownUses[term] = found.uses(row);
      }
    }
    Usage kept =
        found
            .where(
                row ->
                    shown[row] != null
                        && found.articles(row) >= pruning.leastArticles()
                        && found.articles(row) <= pruning.mostShare() * articles)
            .atMost(pruning.mostTerms());
    return candidates.stream()
        .filter(stems -> kept.row(stems) >= 0)
        .map(stems -> new Term(stems, shown[found.row(stems)]))
        .toList();
  }

  private static boolean isBetterForm(String form, long uses, String best, long bestUses) {
    return uses > bestUses || (uses == bestUses && form.compareTo(best) < 0);
  }
}
