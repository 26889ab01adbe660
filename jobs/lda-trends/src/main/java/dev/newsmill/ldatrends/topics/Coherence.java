package dev.newsmill.ldatrends.topics;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * Topic coherence: the normalised pointwise mutual information (NPMI) of each topic's top words,
 * from how often they occur in the same article.
 */
public final class Coherence implements Serializable {
  public static final int WORDS = 10;

  private static final long serialVersionUID = 1L;

  /** By topic, then by the ranks of two words; the diagonal has each word's own articles. */
  private final long[][][] together;

  private long articles;

  /** {@code topWords} has each topic's terms, at most {@link #WORDS} of them. */
  public Coherence(List<int[]> topWords, List<int[]> documents) {
    articles = documents.size();
    IntObjectHashMap<BitSet> places = new IntObjectHashMap<>();
    for (int[] words : topWords) {
      for (int word : words) {
        places.put(word, new BitSet());
      }
    }
    for (int document = 0; document < documents.size(); document++) {
      for (int term : documents.get(document)) {
        BitSet found = places.get(term);
        if (found != null) {
          found.set(document);
        }
      }
    }
    together = topWords.stream().map(words -> pairs(words, places)).toArray(long[][][]::new);
  }

  private static long[][] pairs(int[] words, IntObjectHashMap<BitSet> places) {
    long[][] pairs = new long[words.length][words.length];
    for (int a = 0; a < words.length; a++) {
      for (int b = 0; b <= a; b++) {
        BitSet both = (BitSet) places.get(words[a]).clone();
        both.and(places.get(words[b]));
        pairs[a][b] = both.cardinality();
      }
    }
    return pairs;
  }

  /** Adds the counts of other articles to these. */
  public Coherence add(Coherence other) {
    articles += other.articles;
    for (int topic = 0; topic < together.length; topic++) {
      for (int a = 0; a < together[topic].length; a++) {
        for (int b = 0; b <= a; b++) {
          together[topic][a][b] += other.together[topic][a][b];
        }
      }
    }
    return this;
  }

  /**
   * The mean over all pairs: -1 for words that never meet, 0 by chance, 1 for words never apart.
   */
  public double of(int topic) {
    long[][] pairs = together[topic];
    double sum = 0;
    int count = 0;
    for (int a = 0; a < pairs.length; a++) {
      for (int b = 0; b < a; b++) {
        sum += npmi(pairs[a][b], pairs[a][a], pairs[b][b]);
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  private double npmi(long both, long first, long second) {
    if (both == 0 || both == articles) {
      return both == 0 ? -1 : 1;
    }
    double joint = (double) both / articles;
    return StrictMath.log(joint * articles * articles / first / second) / -StrictMath.log(joint);
  }
}
