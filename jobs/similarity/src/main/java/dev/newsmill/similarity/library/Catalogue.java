package dev.newsmill.similarity.library;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.Internal;
import dev.newsmill.corpus.ReaderVersion;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The index's metadata: what is known without reading its blocks. It is a stored format.
 *
 * @param terms the size of the vocabulary
 * @param counts and {@code warnings}: what reading the input had to say
 * @param origin the rules that it was made by
 */
public record Catalogue(
    String language,
    List<String> stopWords,
    int terms,
    List<BlockFacts> blocks,
    Map<String, Long> counts,
    List<String> warnings,
    Origin origin)
    implements Serializable {
  /**
   * The rules that a corpus was read by.
   *
   * @param languages a sentence that names them
   */
  @Internal
  public record Origin(
      int readerVersion, int textVersion, int indexVersion, boolean byArticle, String languages)
      implements Serializable {
    /** Version 2 leaves boilerplate out, weighs by language, and has each article's source. */
    public static final int INDEX_VERSION = 2;

    static final Origin FIRST = new Origin(1, 1, 1, false, "");

    public static Origin current(TextRules rules, String languages) {
      return new Origin(
          ReaderVersion.CURRENT, rules.version(), INDEX_VERSION, rules.byArticle(), languages);
    }

    public boolean isCurrent() {
      return readerVersion == ReaderVersion.CURRENT
          && textVersion == TextRules.VERSION
          && indexVersion == INDEX_VERSION;
    }
  }

  /** A receipt of the first rules names none. */
  public Catalogue {
    origin = requireNonNullElse(origin, Origin.FIRST);
  }

  /** A corpus that was read by the first rules. */
  public Catalogue(
      String language,
      List<String> stopWords,
      int terms,
      List<BlockFacts> blocks,
      Map<String, Long> counts,
      List<String> warnings) {
    this(language, stopWords, terms, blocks, counts, warnings, Origin.FIRST);
  }

  /**
   * One block.
   *
   * @param weights how many terms its vectors hold in all
   */
  public record BlockFacts(String firstId, int articles, long words, long weights)
      implements Serializable {}

  public TextRules rules() {
    return new TextRules(
        Language.of(language).orElseThrow(),
        stopWords,
        origin.textVersion(),
        origin.byArticle(),
        Map.of());
  }

  public long words() {
    return blocks.stream().mapToLong(BlockFacts::words).sum();
  }

  public long weights() {
    return blocks.stream().mapToLong(BlockFacts::weights).sum();
  }
}
