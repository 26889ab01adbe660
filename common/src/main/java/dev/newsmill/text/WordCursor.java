package dev.newsmill.text;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Steps through a text's words as Unicode defines them; Han characters come in pairs. */
final class WordCursor {
  private static final int NEARBY = 4;

  private final Tokenizer tokenizer = new StandardTokenizer();
  private final TokenStream words = new CJKBigramFilter(tokenizer, CJKBigramFilter.HAN);
  private final CharTermAttribute word = words.addAttribute(CharTermAttribute.class);
  private final OffsetAttribute place = words.addAttribute(OffsetAttribute.class);
  private char[] text = {};
  private int previousEnd;

  void reset(String newText) {
    text = newText.toCharArray();
    partRunOnSentences();
    try {
      words.close();
      tokenizer.setReader(new CharArrayReader(text));
      words.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    words.clearAttributes();
  }

  boolean next() {
    previousEnd = place.endOffset();
    try {
      return words.incrementToken();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String word() {
    return word.toString();
  }

  char[] buffer() {
    return word.buffer();
  }

  int length() {
    return word.length();
  }

  /** Whether only a hyphen, or space within a paragraph, lies between this word and the last. */
  boolean continuesPhrase() {
    int start = place.startOffset();
    if (start == previousEnd + 1 && "-\u2010\u2011".indexOf(text[previousEnd]) >= 0) {
      return true;
    }
    int lineBreaks = 0;
    for (int i = previousEnd; i < start; i++) {
      if (!Character.isWhitespace(text[i]) && !Character.isSpaceChar(text[i])) {
        return false;
      }
      lineBreaks += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n') ? 1 : 0;
    }
    return start > previousEnd && lineBreaks < 2;
  }

  /** False in a headline that is all in capitals. */
  boolean hasSmallLettersNearby() {
    return hasSmallLetter(place.startOffset() - 1, -1) || hasSmallLetter(place.endOffset(), 1);
  }

  private boolean hasSmallLetter(int from, int step) {
    int end = from + NEARBY * step;
    for (int i = from; i != end && i >= 0 && i < text.length && text[i] != '\n'; i += step) {
      if (Character.isLowerCase(text[i])) {
        return true;
      }
    }
    return false;
  }

  // Scrapers drop the space between paragraphs, and Unicode takes "end.Next" for one word.
  private void partRunOnSentences() {
    for (int i = 2; i + 1 < text.length; i++) {
      if (text[i] == ':'
          || (text[i] == '.'
              && Character.isUpperCase(text[i + 1])
              && Character.isLowerCase(text[i - 1])
              && Character.isLowerCase(text[i - 2]))) {
        text[i] = '!';
      }
    }
  }
}
