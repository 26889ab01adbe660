package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Cells;
import org.apache.commons.lang3.StringUtils;

/**
 * A paragraph of a document, or a line of a text file.
 *
 * @param bold whether it opens in bold, as titles and labels do
 */
@Internal
public record DocumentParagraph(String text, boolean bold) {
  private static final int CENTRED_INDENT = 8;

  /** The text on one line, tidied. */
  public String line() {
    return StringUtils.normalizeSpace(Cells.tidy(text));
  }

  public boolean isBlank() {
    return text.chars().allMatch(c -> c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff');
  }

  /** A text file centres with spaces. */
  boolean isCentred() {
    return text.length() - text.stripLeading().length() >= CENTRED_INDENT;
  }
}
