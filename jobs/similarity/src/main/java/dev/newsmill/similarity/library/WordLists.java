package dev.newsmill.similarity.library;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.articles.Article;
import dev.newsmill.similarity.store.Packer;
import dev.newsmill.similarity.store.Unpacker;
import dev.newsmill.similarity.words.Words;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Every word of a block's articles in its order, as {@link Words} hashes them. */
public final class WordLists {
  private final int[] starts;
  private final int[] bodyStarts;
  private final int[] words;

  private WordLists(int[] starts, int[] bodyStarts, int[] words) {
    this.starts = starts;
    this.bodyStarts = bodyStarts;
    this.words = words;
  }

  public static WordLists of(List<Article> articles) {
    int[] starts = new int[articles.size() + 1];
    int[] bodyStarts = new int[articles.size()];
    IntArrayList words = new IntArrayList();
    for (int row = 0; row < articles.size(); row++) {
      Article article = articles.get(row);
      String body = article.body();
      Words.hash(body == null ? article.text() : StringUtils.defaultString(article.title()), words);
      bodyStarts[row] = words.size();
      if (body != null) {
        Words.hash(body, words);
        if (words.size() == bodyStarts[row]) {
          words.add(body.hashCode()); // A body of signs alone can still be copied.
        }
      }
      starts[row + 1] = words.size();
    }
    return new WordLists(starts, bodyStarts, words.toArray());
  }

  static WordLists read(Unpacker in) {
    return new WordLists(in.ints(), in.ints(), in.ints());
  }

  void write(Packer out) {
    out.ints(starts);
    out.ints(bodyStarts);
    out.ints(words);
  }

  public int size() {
    return bodyStarts.length;
  }

  public int wordCount() {
    return words.length;
  }

  public int length(int row) {
    return starts[row + 1] - starts[row];
  }

  /** Empty for an article without one. */
  public int[] body(int row) {
    return Arrays.copyOfRange(words, bodyStarts[row], starts[row + 1]);
  }

  /**
   * Whether an article has this run of words.
   *
   * @deprecated {@link dev.newsmill.similarity.words.Phrase#findIn} searches the text itself.
   */
  @Deprecated
  public boolean contains(int row, int[] run) {
    for (int at = starts[row]; at + run.length <= starts[row + 1]; at++) {
      if (run.length == 0
          || (words[at] == run[0]
              && Arrays.equals(words, at, at + run.length, run, 0, run.length))) {
        return true;
      }
    }
    return false;
  }
}
