package dev.newsmill.warccounter.terms;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Bytes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts all terms in one pass over a text. It serves one thread, and one text at a time. */
public final class TermMatcher {
  /** A noncharacter that stands where a word may end, but may as well go on. */
  @Internal public static final char OPTIONAL_BOUNDARY = '\uFDD0';

  private static final int NONE = -1;

  private final FoldedText text;
  private final Skimmer skimmer;
  private final TermTrie trie;
  private final Term[] terms;

  /** Terms in one lane compete for the text: a group's terms, or as substrings each on its own. */
  private final int[] laneOf;

  /** Decides between matches of one length: vaccine beats vaccine*, which beats vaccin*. */
  private final int[] exactness;

  private final int[] freeFrom;
  private final int[] bestTerm;
  private final int[] bestEnd;
  private final int[] contested;
  private int contestedLanes;

  private final int[] counts;
  private final int[] found;
  private int foundTerms;
  private final int[] firstStart;
  private final int[] firstEnd;

  /** The last text, for as long as only a part of it may have been matched. */
  private @Nullable Bytes whole;

  public TermMatcher(Terms all) {
    this(all, patterns(all));
  }

  /** Counts each pattern on its own, as the term of that number. */
  static TermMatcher ofPatterns(List<int[]> patterns, Match match) {
    List<Term> terms =
        IntStream.range(0, patterns.size()).mapToObj(i -> new Term(i, "", true)).toList();
    return new TermMatcher(
        new Terms(Collections.nCopies(terms.size(), ""), terms, match), patterns);
  }

  private static List<int[]> patterns(Terms all) {
    FoldedText folder = new FoldedText(all.match());
    return all.all().stream().map(term -> TermPattern.of(term.spelling(), folder)).toList();
  }

  private TermMatcher(Terms all, List<int[]> patterns) {
    text = new FoldedText(all.match());
    terms = all.all().toArray(Term[]::new);

    skimmer = new Skimmer(patterns, all.match());
    trie = new TermTrie(patterns);
    laneOf =
        IntStream.range(0, terms.length)
            .map(term -> all.match() == Match.WORD ? terms[term].group() : term)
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
  public void scan(Bytes utf8) {
    whole = utf8;
    match(skimmer.skim(utf8));
  }

  private void match(Bytes utf8) {
    for (int i = 0; i < foundTerms; i++) {
      counts[found[i]] = 0;
      freeFrom[laneOf[found[i]]] = 0;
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
    int lane = laneOf[term];
    if (start < freeFrom[lane]) {
      return;
    }
    int rival = bestTerm[lane];
    if (rival == NONE) {
      contested[contestedLanes++] = lane;
    } else if (end < bestEnd[lane]
        || (end == bestEnd[lane] && exactness[term] <= exactness[rival])) {
      return;
    }
    bestTerm[lane] = term;
    bestEnd[lane] = end;
  }

  private void settle(int start) {
    while (contestedLanes > 0) {
      int lane = contested[--contestedLanes];
      int term = bestTerm[lane];
      bestTerm[lane] = NONE;
      freeFrom[lane] = bestEnd[lane];
      if (counts[term]++ == 0) {
        found[foundTerms++] = term;
      }
      int group = terms[term].group();
      if (terms[term].relates() && firstStart[group] == NONE) {
        firstStart[group] = start;
        firstEnd[group] = bestEnd[lane];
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

  /** The first match that relates the text to a group. */
  public Snippet snippet(int group) {
    if (whole != null) {
      match(whole);
      whole = null;
    }
    return Snippet.of(
        text.source(), text.sourceIndex(firstStart[group]), text.sourceIndex(firstEnd[group]));
  }
}
