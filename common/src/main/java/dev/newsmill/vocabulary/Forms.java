package dev.newsmill.vocabulary;

import dev.newsmill.text.Phrases;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Vocabulary.Term;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;

/** Keys of a {@link Usage} that name a term's stems and one way to write them. */
final class Forms {
  private static final char FORM_FOLLOWS = '\t';
  private static final int NONE = -1;

  private Forms() {}

  /** {@code second} is {@link WordBlock#GAP} unless the term is a phrase. */
  static String key(WordBlock block, int first, int second) {
    return second == WordBlock.GAP
        ? block.stem(first) + FORM_FOLLOWS + block.form(first)
        : block.stem(first)
            + ' '
            + block.stem(second)
            + FORM_FOLLOWS
            + Phrases.join(block.form(first), block.form(second));
  }

  /** Also takes a key that has no form. */
  static String stems(String key) {
    return StringUtils.substringBefore(key, FORM_FOLLOWS);
  }

  static Term term(String key) {
    return new Term(stems(key), StringUtils.substringAfter(key, FORM_FOLLOWS));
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
        terms.add(found.key(best[row]), found.articles(row), found.uses(row));
      }
    }
    return terms;
  }

  private static boolean isCommoner(Usage found, int form, int rival) {
    return found.uses(form) == found.uses(rival)
        ? found.key(form).compareTo(found.key(rival)) < 0
        : found.uses(form) > found.uses(rival);
  }
}
