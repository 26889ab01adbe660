package dev.newsmill.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All terms as one trie, behind a filter on their first symbols. Most words fail the filter, so the
 * cost of a text hardly depends on the number of terms.
 */
final class TermTrie {
  /** The root, which no edge leads to, also stands for "no node". */
  static final int ROOT = 0;

  private static final int[] NO_TERMS = {};
  private static final int FILTER_BITS_PER_TERM = 256;
  private static final int FILTERED_SYMBOLS = 4;
  private static final int GOLDEN = 0x9E3779B1;

  private final long[] edgeKeys;
  private final int[] edgeTargets;
  private final int[] afterAnyEnding;
  private final List<int[]> termsAt = new ArrayList<>(List.of(NO_TERMS));
  private final long[] filter;
  private final int filterShift;
  private int shortestPrefix = FILTERED_SYMBOLS;

  TermTrie(List<int[]> patterns) {
    int symbols = patterns.stream().mapToInt(pattern -> pattern.length).sum();
    edgeKeys = new long[4 * Integer.highestOneBit(symbols)];
    edgeTargets = new int[edgeKeys.length];
    afterAnyEnding = new int[symbols + 1];
    int filterBits =
        Integer.highestOneBit(Math.min(1 << 16, 16 + patterns.size())) * FILTER_BITS_PER_TERM;
    filter = new long[filterBits / Long.SIZE];
    filterShift = Integer.numberOfLeadingZeros(filterBits - 1);
    for (int term = 0; term < patterns.size(); term++) {
      add(term, patterns.get(term));
      addToFilter(patterns.get(term));
    }
  }

  private void add(int term, int[] pattern) {
    int node = ROOT;
    for (int symbol : pattern) {
      int slot = slot(node, symbol);
      if (edgeTargets[slot] == ROOT) {
        edgeKeys[slot] = key(node, symbol);
        edgeTargets[slot] = termsAt.size();
        termsAt.add(NO_TERMS);
      }
      if (symbol == TermPattern.ANY_ENDING) {
        afterAnyEnding[node] = edgeTargets[slot];
      }
      node = edgeTargets[slot];
    }
    int[] terms = Arrays.copyOf(termsAt.get(node), termsAt.get(node).length + 1);
    terms[terms.length - 1] = term;
    termsAt.set(node, terms);
  }

  private void addToFilter(int[] pattern) {
    int hash = 0;
    int i = 0;
    // After a space or an ending, the text's symbols are no longer in step with the term's.
    while (i < Math.min(pattern.length, FILTERED_SYMBOLS)
        && pattern[i] != TermPattern.ANY_ENDING
        && (i == 0 || pattern[i - 1] != ' ')) {
      hash = (hash + pattern[i++]) * GOLDEN;
    }
    shortestPrefix = Math.min(shortestPrefix, i);
    int bit = hash >>> filterShift;
    filter[bit >>> 6] |= 1L << bit;
  }

  /** Whether a term may start at a symbol. */
  boolean mayStartAt(FoldedText text, int start) {
    int hash = 0;
    long found = 0;
    for (int i = 1; i <= FILTERED_SYMBOLS; i++) {
      hash = (hash + text.symbol(start + i - 1)) * GOLDEN;
      if (i >= shortestPrefix) {
        int bit = hash >>> filterShift;
        found |= filter[bit >>> 6] >>> bit;
      }
    }
    return (found & 1) != 0;
  }

  int next(int node, int symbol) {
    return edgeTargets[slot(node, symbol)];
  }

  int afterAnyEnding(int node) {
    return afterAnyEnding[node];
  }

  /** The terms that are complete at a node. */
  int[] terms(int node) {
    return termsAt.get(node);
  }

  private int slot(int node, int symbol) {
    long key = key(node, symbol);
    int mask = edgeKeys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (edgeTargets[slot] != ROOT && edgeKeys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long key(int node, int symbol) {
    return (long) node << 21 | symbol;
  }
}
