package dev.newsmill.extract;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Text that the metadata quotes from the article, by which its paragraphs can be recognised. */
final class Excerpt {
  /** So many letters in a row do not agree by chance. */
  private static final int PIECE_LENGTH = 24;

  private static final int OPENING_LENGTH = 4 * PIECE_LENGTH;

  private final Set<String> pieces = new HashSet<>();

  Excerpt(String text) {
    String letters = Texts.fold(text);
    for (int i = 0; i + PIECE_LENGTH <= letters.length(); i += PIECE_LENGTH) {
      pieces.add(letters.substring(i, i + PIECE_LENGTH));
    }
  }

  /** Whether the opening of the paragraph is in the excerpt. */
  boolean quotes(Paragraph paragraph) {
    if (pieces.isEmpty()) {
      return false;
    }
    String opening = Texts.fold(StringUtils.left(paragraph.text(), OPENING_LENGTH));
    for (int i = 0; i + PIECE_LENGTH <= opening.length(); i++) {
      if (pieces.contains(opening.substring(i, i + PIECE_LENGTH))) {
        return true;
      }
    }
    return false;
  }
}
