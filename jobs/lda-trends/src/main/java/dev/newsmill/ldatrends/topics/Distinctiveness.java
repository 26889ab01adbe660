package dev.newsmill.ldatrends.topics;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.newsmill.Internal;
import dev.newsmill.ldatrends.model.Mix;
import java.io.Serializable;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * How far each topic's likeliest terms keep to its articles. The model alone cannot tell: it may
 * give one topic all uses of a name that stands in articles of every kind.
 */
@Internal
public final class Distinctiveness implements Serializable {
  /** How many of a topic's likeliest terms are looked at. */
  public static final int CANDIDATES = 30;

  private static final long serialVersionUID = 1L;

  /** So that a topic with no distinctive term is still named by its likeliest. */
  private static final double FLOOR = 0.01;

  /** Beyond this, a rarer term is no better a name: "flood" beats "embankment". */
  private static final double ENOUGH = 0.5;

  /**
   * By topic and the term's rank: the topic's weight in millionths, summed over the term's uses.
   */
  private final long[][] weights;

  private final long[][] uses;

  /** {@code candidates} has each topic's terms by rank. */
  public Distinctiveness(List<int[]> candidates, List<Mixed> articles) {
    weights = new long[candidates.size()][CANDIDATES];
    uses = new long[candidates.size()][CANDIDATES];
    IntObjectHashMap<int[]> cellsOfTerm = new IntObjectHashMap<>();
    for (int topic = 0; topic < candidates.size(); topic++) {
      int[] terms = candidates.get(topic);
      for (int rank = 0; rank < terms.length; rank++) {
        cellsOfTerm.put(
            terms[rank], ArrayUtils.add(cellsOfTerm.get(terms[rank]), topic * CANDIDATES + rank));
      }
    }
    for (Mixed article : articles) {
      for (int term : article.document().terms()) {
        for (int cell : cellsOfTerm.getOrDefault(term, ArrayUtils.EMPTY_INT_ARRAY)) {
          weights[cell / CANDIDATES][cell % CANDIDATES] +=
              article.mix().millionths(cell / CANDIDATES);
          uses[cell / CANDIDATES][cell % CANDIDATES]++;
        }
      }
    }
  }

  /** Adds the counts of other articles to these. */
  public Distinctiveness add(Distinctiveness other) {
    for (int topic = 0; topic < uses.length; topic++) {
      for (int rank = 0; rank < CANDIDATES; rank++) {
        weights[topic][rank] += other.weights[topic][rank];
        uses[topic][rank] += other.uses[topic][rank];
      }
    }
    return this;
  }

  /**
   * Near 0 if the topic weighs no more around the term than its {@code share} of all articles, and
   * 1 if it is halfway or more from there to being all that those articles are about.
   */
  double of(int topic, int rank, double share) {
    double around = (double) weights[topic][rank] / Mix.WHOLE / Math.max(1, uses[topic][rank]);
    return around <= share
        ? FLOOR
        : Math.max(FLOOR, Math.min(1, (around - share) / (1 - share) / ENOUGH));
  }
}
