package dev.newsmill.ldatrends.facets;

import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.cursors.IntLongCursor;
import dev.newsmill.Internal;
import dev.newsmill.ldatrends.trends.CountsByTerm;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How often each term occurs in some articles, and the terms that set those apart. */
@Internal
public final class WordFrequencies implements Externalizable {
  private static final long serialVersionUID = 1L;

  /** A term, and how far its log-odds lie above those in the other articles. */
  public record Score(int term, double z) implements Serializable {}

  private final transient IntLongHashMap byTerm = new IntLongHashMap();
  private long tokens;

  public WordFrequencies() {}

  public WordFrequencies add(int[] terms) {
    tokens += terms.length;
    for (int term : terms) {
      byTerm.addTo(term, 1);
    }
    return this;
  }

  public WordFrequencies add(WordFrequencies other) {
    tokens += other.tokens;
    for (IntLongCursor entry : other.byTerm) {
      byTerm.addTo(entry.key, entry.value);
    }
    return this;
  }

  /**
   * The terms with the highest positive z-scores of the log-odds ratio against all other articles,
   * with the whole corpus as an informative Dirichlet prior.
   *
   * @param all the whole corpus, with these articles
   */
  public List<Score> distinctive(WordFrequencies all, int limit) {
    List<Score> scores = new ArrayList<>();
    for (IntLongCursor entry : byTerm) {
      long prior = all.byTerm.get(entry.key);
      // Exact, where the logarithms would leave a trace of rounding.
      if ((double) entry.value / tokens > (double) prior / all.tokens) {
        long here = entry.value + prior;
        long elsewhere = prior - entry.value + prior;
        double ratio =
            logOdds(here, tokens + all.tokens) - logOdds(elsewhere, 2 * all.tokens - tokens);
        scores.add(new Score(entry.key, ratio / Math.sqrt(1.0 / here + 1.0 / elsewhere)));
      }
    }
    return scores.stream()
        .sorted(Comparator.<Score>comparingDouble(it -> -it.z()).thenComparing(Score::term))
        .limit(limit)
        .toList();
  }

  private static double logOdds(long uses, long tokens) {
    return StrictMath.log((double) uses / (tokens - uses));
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    out.writeLong(tokens);
    CountsByTerm.write(byTerm, out);
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException {
    tokens = in.readLong();
    CountsByTerm.readInto(byTerm, in);
  }
}
