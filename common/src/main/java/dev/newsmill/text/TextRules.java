package dev.newsmill.text;

import java.io.Serializable;
import java.util.List;
import java.util.TreeSet;

/**
 * How text becomes words.
 *
 * @param stopWords the user's own, which are left out with any ending
 */
public record TextRules(Language language, List<String> stopWords) implements Serializable {
  /** The words of a list, however they are parted. A # begins a comment. */
  public static List<String> wordsOf(String list) {
    TreeSet<String> words = new TreeSet<>();
    WordCursor cursor = new WordCursor();
    cursor.reset(list.replaceAll("#.*", ""));
    while (cursor.next()) {
      words.add(cursor.word());
    }
    return List.copyOf(words);
  }
}
