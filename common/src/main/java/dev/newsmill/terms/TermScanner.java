package dev.newsmill.terms;

import dev.newsmill.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts all terms in one pass over a text. It serves one thread, and one text at a time. */
@Internal
public final class TermScanner {
  /** A noncharacter that stands where a word may end, but may as well go on. */
  public static final char OPTIONAL_BOUNDARY = '\uFDD0';

  private static final int NONE = -1;

  private final FoldedText text;
  private final CandidateFilter candidates;
  private final TermTrie trie;
  private final SearchTerm[] terms;

  /**
   * Terms in one rival set compete for the text: a group's terms, or as substrings each on its own.
   */
  private final int[] rivalSetOf;

  /** Decides between matches of one length: vaccine beats vaccine*, which beats vaccin*. */
  private final int[] exactness;

  private final int[] freeFrom;
  private final int[] bestTerm;
  private final int[] bestEnd;
  private final int[] contested;
  private int contestedSets;

  private final int[] counts;
  private final int[] found;
  private int foundTerms;
  private final int[] firstStart;
  private final int[] firstEnd;

  private Utf8Slice whole = Utf8Slice.of("");

  /** Counting matches only the parts of the text that the filter keeps; offsets need it all. */
  private boolean matchedWhole;

  /** Takes the start and the end of each match, while {@link #allMatches} runs. */
  private IntStream.@Nullable Builder positions;

  public TermScanner(TermGroups all) {
    this(all, patterns(all));
  }

  /** Counts each pattern on its own, as the term of that number. */
  static TermScanner ofPatterns(List<int[]> patterns, MatchMode match) {
    List<SearchTerm> terms =
        IntStream.range(0, patterns.size()).mapToObj(i -> new SearchTerm(i, "", true)).toList();
    return new TermScanner(
        new TermGroups(Collections.nCopies(terms.size(), ""), terms, match), patterns);
  }

  private static List<int[]> patterns(TermGroups all) {
    FoldedText folder = new FoldedText(all.match());
    return all.all().stream().map(term -> TermPattern.of(term.spelling(), folder)).toList();
  }

  private TermScanner(TermGroups all, List<int[]> patterns) {
    text = new FoldedText(all.match());
    terms = all.all().toArray(SearchTerm[]::new);

    candidates = new CandidateFilter(patterns, all.match());
    trie = new TermTrie(patterns);
    rivalSetOf =
        IntStream.range(0, terms.length)
            .map(term -> all.match() == MatchMode.WORD ? terms[term].group() : term)
            .toArray();
    exactness =
        patterns.stream()
            .mapToInt(
                pattern ->
                    Arrays.stream(pattern).map(s -> s == TermPattern.ANY_ENDING ? -1 : 100).sum())
            .toArray();
    freeFrom = new int[terms.length];
    bestTerm = new int[terms.length];
    Arrays.fill(bestTerm, NONE);
    bestEnd = new int[terms.length];
    contested = new int[terms.length];
    counts = new int[terms.length];
    found = new int[terms.length];
    firstStart = new int[all.groups().size()];
    Arrays.fill(firstStart, NONE);
    firstEnd = new int[firstStart.length];
  }

  /** Forgets the last text, and counts in this one. */
  public void scan(Utf8Slice utf8) {
    whole = utf8;
    matchedWhole = false;
    match(candidates.filter(utf8));
  }

  private void match(Utf8Slice utf8) {
    for (int i = 0; i < foundTerms; i++) {
      counts[found[i]] = 0;
      freeFrom[rivalSetOf[found[i]]] = 0;
      firstStart[terms[found[i]].group()] = NONE;
    }
    foundTerms = 0;
    text.fold(utf8);
    for (int word = 0; word < text.words(); word++) {
      int start = text.startOfWord(word);
      if (trie.mayStartAt(text, start)) {
        follow(TermTrie.ROOT, start, start);
        settle(start);
      }
    }
    Arrays.sort(found, 0, foundTerms);
  }

  private void follow(int from, int start, int at) {
    int node = from;
    int i = at;
    do {
      if (trie.afterAnyEnding(node) != TermTrie.ROOT) {
        int wordEnd = i;
        while (!text.hasBoundaryBefore(wordEnd)) {
          wordEnd++;
        }
        follow(trie.afterAnyEnding(node), start, wordEnd);
      }
      if (text.hasBoundaryBefore(i)) {
        for (int term : trie.terms(node)) {
          offer(term, start, i);
        }
      }
      node = trie.next(node, text.symbol(i));
      i = text.after(i);
    } while (node != TermTrie.ROOT);
  }

  private void offer(int term, int start, int end) {
    int set = rivalSetOf[term];
    if (start < freeFrom[set]) {
      return;
    }
    int rival = bestTerm[set];
    if (rival == NONE) {
      contested[contestedSets++] = set;
    } else if (end < bestEnd[set] || (end == bestEnd[set] && exactness[term] <= exactness[rival])) {
      return;
    }
    bestTerm[set] = term;
    bestEnd[set] = end;
  }

  private void settle(int start) {
    while (contestedSets > 0) {
      int set = contested[--contestedSets];
      int term = bestTerm[set];
      bestTerm[set] = NONE;
      freeFrom[set] = bestEnd[set];
      if (counts[term]++ == 0) {
        found[foundTerms++] = term;
      }
      if (positions != null) {
        positions.add(start).add(bestEnd[set]);
      }
      int group = terms[term].group();
      if (terms[term].relates() && firstStart[group] == NONE) {
        firstStart[group] = start;
        firstEnd[group] = bestEnd[set];
      }
    }
  }

  /** How many different terms the text has. */
  public int foundTerms() {
    return foundTerms;
  }

  /** The number, among all terms, of the nth that the text has. They come in order. */
  public int foundTerm(int nth) {
    return found[nth];
  }

  public int count(int term) {
    return counts[term];
  }

  /** Whether the text has a term of the group that is not in brackets. */
  public boolean relatesTo(int group) {
    return firstStart[group] != NONE;
  }

  /** Where in {@link #source} the first match that relates the text to a group starts and ends. */
  public int[] firstMatch(int group) {
    if (!matchedWhole) {
      match(whole);
      matchedWhole = true;
    }
    return text.sourceIndexes(firstStart[group], firstEnd[group]);
  }

  /** The same for every match, one pair after another. It serves a scanner of one term. */
  int[] allMatches() {
    IntStream.Builder all = IntStream.builder();
    positions = all;
    match(whole);
    matchedWhole = true;
    positions = null;
    return text.sourceIndexes(all.build().toArray());
  }

  /** The text, composed if it had to be. Call it after {@link #firstMatch}, which sets it. */
  public Utf8Slice source() {
    return text.source();
  }
}
