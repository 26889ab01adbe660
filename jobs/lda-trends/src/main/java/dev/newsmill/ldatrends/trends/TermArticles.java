package dev.newsmill.ldatrends.trends;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.cursors.IntLongCursor;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/** Document frequencies: how many articles there are, and how many of them have each term. */
public final class TermArticles implements Externalizable {
  private static final long serialVersionUID = 1L;

  final transient IntLongHashMap byTerm = new IntLongHashMap();
  private long articles;

  public TermArticles() {}

  public TermArticles add(int[] terms) {
    articles++;
    IntHashSet seen = new IntHashSet(terms.length);
    for (int term : terms) {
      if (seen.add(term)) {
        byTerm.addTo(term, 1);
      }
    }
    return this;
  }

  public TermArticles add(TermArticles other) {
    articles += other.articles;
    for (IntLongCursor entry : other.byTerm) {
      byTerm.addTo(entry.key, entry.value);
    }
    return this;
  }

  public long articles() {
    return articles;
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    out.writeLong(articles);
    CountsByTerm.write(byTerm, out);
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException {
    articles = in.readLong();
    CountsByTerm.readInto(byTerm, in);
  }
}
