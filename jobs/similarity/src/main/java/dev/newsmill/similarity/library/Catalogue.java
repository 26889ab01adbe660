package dev.newsmill.similarity.library;

import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What is known of a stored corpus without reading its blocks.
 *
 * @param terms the size of the vocabulary
 * @param counts and {@code warnings}: what reading the input had to say
 */
public record Catalogue(
    String language,
    List<String> stopWords,
    int terms,
    List<BlockFacts> blocks,
    Map<String, Long> counts,
    List<String> warnings)
    implements Serializable {
  /**
   * One block.
   *
   * @param weights how many terms its vectors hold in all
   */
  public record BlockFacts(String firstId, int articles, long words, long weights)
      implements Serializable {}

  public TextRules rules() {
    return new TextRules(Language.of(language).orElseThrow(), stopWords);
  }

  public long words() {
    return blocks.stream().mapToLong(BlockFacts::words).sum();
  }

  public long weights() {
    return blocks.stream().mapToLong(BlockFacts::weights).sum();
  }
}
