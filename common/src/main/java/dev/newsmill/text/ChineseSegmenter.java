package dev.newsmill.text;

import com.ibm.icu.text.Transliterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.cn.smart.HMMChineseTokenizer;

/** Finds Chinese words with Lucene's SmartCN, whose dictionary is in simplified characters. */
final class ChineseSegmenter {
  private static final Transliterator SIMPLIFIER =
      Transliterator.getInstance("Traditional-Simplified");

  /** Filled as characters are met. Threads that race write the same value. */
  private static final char[] SIMPLIFIED = new char[Character.MAX_VALUE + 1];

  private ChineseSegmenter() {}

  /**
   * The dictionary lacks most names and new words, and gives them as single characters, so a run of
   * those that holds no function word is taken for one word.
   */
  static List<Segment> of(String written) {
    String text = simplified(written);
    StopWords stopWords = StopWords.of(Language.CHINESE);
    List<Segment> words = new ArrayList<>();
    int endOfRun = -1;
    for (Segment token :
        NounTokenizer.segments(text, new HMMChineseTokenizer(), Language.CHINESE, () -> true)) {
      int start = token.start();
      boolean isPart =
          token.end() == start + 1
              && Segmenter.languageOf(text.charAt(start)) == Language.CHINESE
              && !stopWords.contains(text.substring(start, token.end()))
              && !(start > 0 && Character.isDigit(text.charAt(start - 1)));
      if (isPart && start == endOfRun) {
        start = words.remove(words.size() - 1).start();
      }
      words.add(new Segment(start, token.end(), Language.CHINESE));
      endOfRun = isPart ? token.end() : -1;
    }
    return words;
  }

  /** Character by character, so that offsets into the text stay as they are. */
  static String simplified(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (SIMPLIFIED[c] == 0) {
        String simple = SIMPLIFIER.transliterate(String.valueOf(c));
        SIMPLIFIED[c] = simple.length() == 1 ? simple.charAt(0) : c;
      }
      characters[i] = SIMPLIFIED[c];
    }
    return new String(characters);
  }
}
