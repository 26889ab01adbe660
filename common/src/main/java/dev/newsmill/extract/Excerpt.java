package dev.newsmill.extract;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Text that the metadata quotes from the article, by which its paragraphs can be recognised. */
final class Excerpt {
  /** So many letters in a row do not agree by chance. */
  private static final int PIECE_LENGTH = 24;

  private static final int OPENING_LENGTH = 4 * PIECE_LENGTH;

  private static final int HASH_BITS = 14;

  private final Set<String> pieces = new HashSet<>();

  /** The hashes of how the pieces begin, which spare most places the making of a string. */
  private final BitSet beginnings = new BitSet();

  Excerpt(String text) {
    String letters = Texts.fold(text);
    for (int i = 0; i + PIECE_LENGTH <= letters.length(); i += PIECE_LENGTH) {
      pieces.add(letters.substring(i, i + PIECE_LENGTH));
      beginnings.set(beginning(letters, i));
    }
  }

  /** Whether the opening of the paragraph is in the excerpt. */
  boolean quotes(Paragraph paragraph) {
    if (pieces.isEmpty()) {
      return false;
    }
    String opening = Texts.fold(StringUtils.left(paragraph.text(), OPENING_LENGTH));
    for (int i = 0; i + PIECE_LENGTH <= opening.length(); i++) {
      if (beginnings.get(beginning(opening, i))
          && pieces.contains(opening.substring(i, i + PIECE_LENGTH))) {
        return true;
      }
    }
    return false;
  }

  private static int beginning(String letters, int at) {
    int hash = 31 * (31 * letters.charAt(at) + letters.charAt(at + 1)) + letters.charAt(at + 2);
    return hash & ((1 << HASH_BITS) - 1);
  }
}
