package dev.newsmill.extract;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Text that the metadata quotes from the article, by which its paragraphs can be recognised. */
final class MetadataExcerpt {
  /** So many letters in a row do not agree by chance. */
  private static final int SHINGLE_LENGTH = 24;

  private static final int OPENING_LENGTH = 4 * SHINGLE_LENGTH;

  private static final int HASH_BITS = 14;

  private final Set<String> shingles = new HashSet<>();

  /** The hashes of how the pieces begin, which spare most places the making of a string. */
  private final BitSet prefixHashes = new BitSet();

  MetadataExcerpt(String text) {
    String letters = TextUtils.fold(text);
    for (int i = 0; i + SHINGLE_LENGTH <= letters.length(); i += SHINGLE_LENGTH) {
      shingles.add(letters.substring(i, i + SHINGLE_LENGTH));
      prefixHashes.set(prefixHash(letters, i));
    }
  }

  /** Whether the opening of the paragraph is in the excerpt. */
  boolean quotes(Paragraph paragraph) {
    if (shingles.isEmpty()) {
      return false;
    }
    String opening = TextUtils.fold(StringUtils.left(paragraph.text(), OPENING_LENGTH));
    for (int i = 0; i + SHINGLE_LENGTH <= opening.length(); i++) {
      if (prefixHashes.get(prefixHash(opening, i))
          && shingles.contains(opening.substring(i, i + SHINGLE_LENGTH))) {
        return true;
      }
    }
    return false;
  }

  private static int prefixHash(String letters, int at) {
    int hash = 31 * (31 * letters.charAt(at) + letters.charAt(at + 1)) + letters.charAt(at + 2);
    return hash & ((1 << HASH_BITS) - 1);
  }
}
