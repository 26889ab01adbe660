package dev.newsmill.text;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Tokenizer: steps through a text's words as Unicode defines them (UAX #29), merged with those that
 * a {@link Segmenter} found. Without a segmenter, Han characters come as bigrams.
 */
final class WordTokenizer {
  private static final int NEARBY = 4;

  private final Tokenizer tokenizer = new StandardTokenizer();
  private final TokenStream words = new CJKBigramFilter(tokenizer, CJKBigramFilter.HAN);
  private final CharTermAttribute word = words.addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = words.addAttribute(OffsetAttribute.class);
  private char[] text = {};
  private List<Segment> segments = List.of();
  private int nextSegment;
  private @Nullable Segment segment;
  private @Nullable Segment previousSegment;

  /** The tokenizer is at a word that has not been given out. */
  private boolean pending;

  private boolean exhausted;
  private int start;
  private int end;
  private int previousEnd;

  void reset(String newText) {
    text = newText.toCharArray();
    splitRunOnSentences();
    begin(text, List.of());
  }

  /** The same, with dictionaries for the scripts that need them. */
  void reset(String newText, Language language) {
    text = newText.toCharArray();
    splitRunOnSentences();
    if (Segmenter.isNeededFor(text)) {
      begin(Segmenter.otherScripts(text), Segmenter.split(newText, language));
    } else {
      begin(text, List.of());
    }
  }

  private void begin(char[] tokenized, List<Segment> found) {
    segments = found;
    nextSegment = 0;
    segment = null;
    pending = false;
    exhausted = false;
    end = 0;
    try {
      words.close();
      tokenizer.setReader(new CharArrayReader(tokenized));
      words.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    words.clearAttributes();
  }

  boolean next() {
    previousEnd = end;
    previousSegment = segment;
    try {
      pending = pending || (!exhausted && words.incrementToken());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    exhausted = !pending;
    if (nextSegment < segments.size()
        && (exhausted || segments.get(nextSegment).start() < offsets.startOffset())) {
      segment = segments.get(nextSegment++);
      start = segment.start();
      end = segment.end();
      return true;
    }
    segment = null;
    pending = false;
    start = offsets.startOffset();
    end = offsets.endOffset();
    return !exhausted;
  }

  /** The language whose dictionary found this word, if any did. */
  @Nullable Language dictionary() {
    return segment == null ? null : segment.language();
  }

  String word() {
    return segment == null ? word.toString() : new String(text, start, end - start);
  }

  /** Looks the word up without making a string of it. */
  <V> @Nullable V valueIn(CharArrayMap<V> map) {
    return segment == null
        ? map.get(word.buffer(), 0, word.length())
        : map.get(text, start, end - start);
  }

  boolean isLatin() {
    return segment == null && word.charAt(0) < 128;
  }

  /** Whether only a hyphen, or space within a paragraph, lies between this word and the last. */
  boolean continuesPhrase() {
    if (isUnspaced(segment) || isUnspaced(previousSegment)) {
      // A space ends a clause there. Chinese words are already as long as others' phrases.
      return start == previousEnd
          && segment != null
          && previousSegment != null
          && segment.language() != Language.CHINESE;
    }
    if (start == previousEnd && segment != null) {
      return true;
    }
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

  private static boolean isUnspaced(@Nullable Segment found) {
    return found != null && found.language() != Language.KOREAN;
  }

  /** False in a headline that is all in capitals. */
  boolean hasLowerCaseNearby() {
    return !segments.isEmpty() || hasLowerCase(start - 1, -1) || hasLowerCase(end, 1);
  }

  private boolean hasLowerCase(int from, int step) {
    int limit = from + NEARBY * step;
    for (int i = from; i != limit && i >= 0 && i < text.length && text[i] != '\n'; i += step) {
      if (Character.isLowerCase(text[i])) {
        return true;
      }
    }
    return false;
  }

  // Scrapers drop the space between paragraphs, and Unicode takes "end.Next" for one word.
  private void splitRunOnSentences() {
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
