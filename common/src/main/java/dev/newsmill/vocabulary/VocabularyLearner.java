package dev.newsmill.vocabulary;

import dev.newsmill.Internal;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a corpus's vocabulary, with collocations as phrases. Words alone take one pass. With
 * phrases it takes three: count the words, score the bigrams, and count both again once each phrase
 * has replaced its words.
 */
public final class VocabularyLearner {
  private static final int MIN_PHRASE_ARTICLES = 10;
  private static final double MIN_PHRASE_NPMI = 0.5;
  private static final int WORDS_COMPARED_PER_TERM = 2;

  private VocabularyLearner() {}

  public static Lexicon learn(Census census, long articles, TextRules rules, Pruning wanted) {
    Pruning pruning = wanted.forCorpusOf(articles);
    Usage terms =
        pruning.phrases()
            ? wordsAndPhrases(census, rules, pruning)
            : wordsAlone(census, pruning.mostTerms());
    return pruned(terms, articles, rules, pruning);
  }

  private static Lexicon pruned(Usage terms, long articles, TextRules rules, Pruning pruning) {
    // A phrase that is pruned as too common takes its two words along, or they would replace it.
    Set<String> tooCommon =
        IntStream.range(0, terms.size())
            .filter(row -> terms.articles(row) > pruning.mostShare() * articles)
            .mapToObj(row -> TermKeys.stems(terms.key(row)))
            .flatMap(stems -> Stream.concat(Stream.of(stems), Stream.of(stems.split(" ", 2))))
            .collect(Collectors.toSet());
    Usage allowed =
        terms
            .where(
                row ->
                    terms.articles(row) >= pruning.leastArticles()
                        && !tooCommon.contains(TermKeys.stems(terms.key(row))))
            .atMost(pruning.mostTerms());
    int[] kept =
        IntStream.range(0, terms.size()).filter(row -> allowed.row(terms.key(row)) >= 0).toArray();
    return new Lexicon(
        new Vocabulary(
            rules, IntStream.of(kept).mapToObj(row -> TermKeys.term(terms.key(row))).toList()),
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
      Term word = TermKeys.term(words.key(row));
      String commoner = stemOfForm.putIfAbsent(word.shown(), word.stems());
      if (commoner != null) {
        shared.put(word.stems(), commoner);
      }
    }
    Census merged =
        (count, filter, limit) ->
            census.total(block -> count.apply(block.withStems(shared)), filter, limit);
    Set<String> changed = new HashSet<>(shared.keySet());
    changed.addAll(shared.values());
    if (wanted.phrases() || changed.size() > wanted.mostTerms()) {
      return learn(merged, articles, rules.withSharedStems(shared), wanted);
    }
    // Every other word keeps its counts, and enough of those are known to fill the vocabulary.
    Usage terms =
        merged
            .total(
                block -> countWordsAndForms(block, changed::contains),
                TermKeys::commonest,
                Integer.MAX_VALUE)
            .add(words.where(row -> !changed.contains(TermKeys.stems(words.key(row)))))
            .commonest(wanted.mostTerms());
    return pruned(terms, articles, rules.withSharedStems(shared), wanted.forCorpusOf(articles));
  }

  private static Usage wordsAlone(Census census, int limit) {
    return census
        .total(block -> countWordsAndForms(block, stem -> true), TermKeys::commonest, limit)
        .commonest(limit);
  }

  /** Lists the phrases first, since a phrase takes precedence over its words. */
  private static Usage wordsAndPhrases(Census census, TextRules rules, Pruning pruning) {
    int minArticles = pruning.leastArticles();
    Usage words =
        census
            .total(
                VocabularyLearner::countWords,
                all -> all.where(row -> all.articles(row) >= minArticles),
                pruning.mostTerms())
            .commonest(pruning.mostTerms());
    List<String> candidates = new ArrayList<>(phrases(census, words, pruning.mostTerms() / 2));
    IntStream.range(0, words.size()).mapToObj(words::key).forEach(candidates::add);
    Vocabulary draft =
        new Vocabulary(rules, candidates.stream().map(stems -> new Term(stems, stems)).toList());
    Usage found =
        census.total(block -> countTerms(block, draft), TermKeys::commonest, Integer.MAX_VALUE);
    Map<String, Integer> rows =
        IntStream.range(0, found.size())
            .boxed()
            .collect(Collectors.toMap(row -> TermKeys.stems(found.key(row)), row -> row));
    return found.of(candidates.stream().filter(rows::containsKey).mapToInt(rows::get));
  }

  private static Usage countWords(WordBlock block) {
    return new WordCounts(block, stem -> true).byStem();
  }

  private static Usage countWordsAndForms(WordBlock block, Predicate<String> stems) {
    return new WordCounts(block, stems).byStemAndForm();
  }

  /** The strongest first. */
  private static List<String> phrases(Census census, Usage words, int limit) {
    double total = IntStream.range(0, words.size()).mapToDouble(words::occurrences).sum();
    Usage phrases =
        census.total(
            block -> countPairs(block, words),
            pairs ->
                pairs.where(
                    row ->
                        pairs.articles(row) >= MIN_PHRASE_ARTICLES
                            && npmi(pairs, row, words, total) >= MIN_PHRASE_NPMI),
            limit);
    return IntStream.range(0, phrases.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(row -> -npmi(phrases, row, words, total))
                .thenComparing(phrases::key))
        .map(phrases::key)
        .toList();
  }

  private static Usage countPairs(WordBlock block, Usage words) {
    int[] rows =
        IntStream.range(0, block.dictionarySize())
            .map(w -> words.row(block.stem(w)))
            .map(row -> row >= 0 && words.articles(row) >= MIN_PHRASE_ARTICLES ? row : -1)
            .toArray();
    UsageCounter counter = new UsageCounter();
    for (int text = 0; text < block.size(); text++) {
      int previous = -1;
      for (int word : block.text(text)) {
        int row = word == WordBlock.GAP ? -1 : rows[word];
        if (previous >= 0 && row >= 0 && row != previous) {
          counter.add(UsageCounter.pair(previous, row), text);
        }
        previous = row;
      }
    }
    return counter.usage(
        pair -> words.key(UsageCounter.first(pair)) + ' ' + words.key(UsageCounter.second(pair)));
  }

  /** Normalised pointwise mutual information: 0 for a pair by chance, 1 for words never apart. */
  private static double npmi(Usage pairs, int row, Usage words, double total) {
    String[] stems = pairs.key(row).split(" ", 2);
    double together = pairs.occurrences(row) / total;
    double byChance =
        words.occurrences(words.row(stems[0]))
            / total
            * (words.occurrences(words.row(stems[1])) / total);
    return StrictMath.log(together / byChance) / -StrictMath.log(together);
  }

  /** Counts each term under its stems, and again under its stems and each of its forms. */
  private static Usage countTerms(WordBlock block, Vocabulary draft) {
    UsageCounter terms = new UsageCounter();
    UsageCounter forms = new UsageCounter();
    draft.find(
        block,
        (text, term, first, second) -> {
          terms.add(term, text);
          forms.add(UsageCounter.pair(first, second), text);
        });
    return terms
        .usage(term -> draft.terms().get((int) term).stems())
        .add(
            forms.usage(
                pair -> TermKeys.key(block, UsageCounter.first(pair), UsageCounter.second(pair))));
  }
}
