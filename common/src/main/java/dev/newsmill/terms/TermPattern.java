package dev.newsmill.terms;

import dev.newsmill.UserError;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A term as the symbols that it must match in a {@link FoldedText}. */
final class TermPattern {
  /** Stands for the rest of a word. It is no code point. */
  static final int ANY_ENDING = FoldedText.SYMBOL;

  private TermPattern() {}

  static int[] of(String spelling, FoldedText folder) {
    // People quote a phrase out of habit, and do not mean to search for the quotes.
    String bare = StringUtils.unwrap(spelling, '"');
    boolean substring = folder.match() == MatchMode.SUBSTRING;
    int[] symbols = literal(substring ? StringUtils.stripEnd(bare, "*") : bare, folder);
    int length = symbols.length;
    if (length == 0) {
      throw nothingToMatch(spelling);
    }
    for (int i = 0; i < length && !substring; i++) {
      if (symbols[i] == '*') {
        boolean afterWord = i > 0 && symbols[i - 1] != ' ' && symbols[i - 1] != ANY_ENDING;
        if (!afterWord || (i + 1 < length && symbols[i + 1] != ' ')) {
          throw TermGroups.invalid(
              spelling,
              "* may only end a word, as in vaccin*. To match inside words, use --match substring");
        }
        symbols[i] = ANY_ENDING;
      }
    }
    return symbols;
  }

  /** The symbols of a phrase in which no character is special, without spaces at its ends. */
  static int[] literal(String phrase, FoldedText folder) {
    folder.fold(Utf8Slice.of(phrase));
    int first = folder.symbol(0) == ' ' ? folder.after(0) : 0;
    int[] symbols =
        IntStream.iterate(first, i -> i < folder.length(), folder::after)
            .map(folder::symbol)
            .toArray();
    int length = symbols.length;
    return length > 0 && symbols[length - 1] == ' ' ? Arrays.copyOf(symbols, length - 1) : symbols;
  }

  static UserError nothingToMatch(String spelling) {
    return TermGroups.invalid(spelling, "it has nothing to match. Remove it");
  }
}
