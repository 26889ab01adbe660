package dev.newsmill.vocabulary;

import dev.newsmill.text.Phrases;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary.Term;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;

/** The keys of a {@link Usage} that join a term's stems to one of its surface forms. */
final class TermKeys {
  private static final char SEPARATOR = '\t';
  private static final int NONE = -1;

  private TermKeys() {}

  /** {@code second} is {@link WordBlock#GAP} unless the term is a phrase. */
  static String key(WordBlock block, int first, int second) {
    return second == WordBlock.GAP
        ? block.stem(first) + SEPARATOR + block.form(first)
        : block.stem(first)
            + ' '
            + block.stem(second)
            + SEPARATOR
            + Phrases.join(block.form(first), block.form(second));
  }

  /** Also takes a key that has no form. */
  static String stems(String key) {
    return StringUtils.substringBefore(key, SEPARATOR);
  }

  static Term term(String key) {
    return new Term(stems(key), StringUtils.substringAfter(key, SEPARATOR));
  }

  /** From the counts of stems and of their forms, those of the stems under their commonest form. */
  static Usage commonest(Usage found) {
    int[] best = new int[found.size()];
    Arrays.fill(best, NONE);
    for (int row = 0; row < found.size(); row++) {
      int stems = found.row(stems(found.key(row)));
      if (stems != row && (best[stems] == NONE || isCommoner(found, row, best[stems]))) {
        best[stems] = row;
      }
    }
    Usage terms = new Usage();
    for (int row = 0; row < found.size(); row++) {
      if (best[row] != NONE) {
        terms.add(found.key(best[row]), found.articles(row), found.occurrences(row));
      }
    }
    return terms;
  }

  private static boolean isCommoner(Usage found, int form, int other) {
    return found.occurrences(form) == found.occurrences(other)
        ? found.key(form).compareTo(found.key(other)) < 0
        : found.occurrences(form) > found.occurrences(other);
  }
}
