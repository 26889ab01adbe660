package dev.newsmill.corpus.scan;

import dev.newsmill.articles.Article;
import dev.newsmill.text.LanguageDetector;
import java.io.Serializable;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Assigns each article its language. One that is too short for detection takes the most common
 * language of its script, in its file or else in the corpus.
 */
final class LanguageAssigner implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A file with fewer articles goes by the corpus. */
  private static final int MIN_ARTICLES_PER_FILE = 20;

  /** One stray article must not give its language to many undetected ones. */
  private static final double MIN_SHARE = 0.1;

  private static final String UNDETECTED = "";
  private static final int POOL_LENGTH = 600;
  private static final int SCRIPT_SAMPLE = 60;
  private static final Pattern TAG = Pattern.compile("[a-z]{2}[-_]\\w{2,4}");

  /** The commonest language of each script. {@code files} has those that differ from the corpus. */
  record Defaults(Map<UnicodeScript, String> corpus, Map<String, Map<UnicodeScript, String>> files)
      implements Serializable {
    /**
     * Null if detection fails even on all the articles together. Most scripts leave few languages.
     */
    @Nullable String languageOf(Article article, String file) {
      UnicodeScript script = scriptOf(article);
      String defaults = files.getOrDefault(file, corpus).getOrDefault(script, corpus.get(script));
      return defaults != null || script == UnicodeScript.LATIN
          ? defaults
          : LanguageDetector.guess(article.text()).orElse(null);
    }
  }

  /** Articles by script and language. */
  private static final class Votes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final EnumMap<UnicodeScript, TreeMap<String, Long>> counts =
        new EnumMap<>(UnicodeScript.class);

    void add(UnicodeScript script, String code, long articles) {
      counts.computeIfAbsent(script, key -> new TreeMap<>()).merge(code, articles, Long::sum);
    }

    Votes add(Votes more) {
      more.counts.forEach(
          (script, codes) -> codes.forEach((code, articles) -> add(script, code, articles)));
      return this;
    }

    Map<UnicodeScript, String> commonest() {
      Map<UnicodeScript, String> codes = new HashMap<>();
      counts.forEach(
          (script, votes) -> {
            long all = votes.values().stream().mapToLong(Long::longValue).sum();
            votes.entrySet().stream()
                .filter(
                    vote -> !vote.getKey().equals(UNDETECTED) && vote.getValue() >= MIN_SHARE * all)
                .max(Map.Entry.comparingByValue())
                .ifPresent(vote -> codes.put(script, vote.getKey()));
          });
      return codes;
    }
  }

  private final Votes corpus = new Votes();
  private final HashMap<String, Votes> files = new HashMap<>();

  /** Texts that are too short for detection are pooled, and detected together. */
  private final HashMap<UnicodeScript, List<String>> pools = new HashMap<>();

  private Votes piece = new Votes();
  private long articlesInPiece;
  private boolean undetectedInPiece;
  private boolean anyDeclared;

  /** The language to give an article; null if that must wait for the others. */
  @Nullable String languageOf(Article article) {
    String declared = StringUtils.defaultString(article.language());
    Optional<String> known =
        declared.isEmpty() ? Optional.empty() : LanguageDetector.codeOf(declared);
    Optional<String> code = known.isPresent() ? known : LanguageDetector.detect(article.text());
    UnicodeScript script = scriptOf(article);
    articlesInPiece++;
    anyDeclared |= known.isPresent();
    if (code.isPresent()) {
      piece.add(script, code.get(), 1);
      // A tag such as pt-BR says more than its code, and a name such as English no more.
      return known.isPresent() && TAG.matcher(declared).matches() ? declared : code.get();
    }
    undetectedInPiece = true;
    List<String> pool = pools.computeIfAbsent(script, key -> new ArrayList<>());
    pool.add(StringUtils.left(article.text(), POOL_LENGTH) + "\n");
    if (pool.stream().mapToInt(String::length).sum() >= POOL_LENGTH) {
      detectPooled(script, pool);
    }
    return null;
  }

  void endPiece(String file) {
    if (articlesInPiece >= MIN_ARTICLES_PER_FILE && undetectedInPiece) {
      pools.forEach(this::detectPooled);
      files.merge(file, piece, Votes::add);
    }
    corpus.add(piece);
    piece = new Votes();
    articlesInPiece = 0;
    undetectedInPiece = false;
  }

  void endBatch() {
    pools.forEach(this::detectPooled);
    endPiece("");
  }

  boolean anyDeclared() {
    return anyDeclared;
  }

  void add(LanguageAssigner other) {
    anyDeclared |= other.anyDeclared;
    corpus.add(other.corpus);
    other.files.forEach(
        (file, votes) -> files.computeIfAbsent(file, key -> new Votes()).add(votes));
  }

  Defaults defaults() {
    Map<UnicodeScript, String> ofCorpus = corpus.commonest();
    Map<String, Map<UnicodeScript, String>> ofFiles = new HashMap<>();
    files.forEach((file, votes) -> ofFiles.put(file, votes.commonest()));
    ofFiles.values().removeIf(own -> ofCorpus.entrySet().containsAll(own.entrySet()));
    return new Defaults(ofCorpus, ofFiles);
  }

  private void detectPooled(UnicodeScript script, List<String> pool) {
    if (!pool.isEmpty()) {
      piece.add(
          script, LanguageDetector.detect(String.join("", pool)).orElse(UNDETECTED), pool.size());
    }
    pool.clear();
  }

  /** Latin, unless a third of the opening's letters are not: any text may hold a Latin name. */
  private static UnicodeScript scriptOf(Article article) {
    String text =
        StringUtils.firstNonEmpty(article.title(), article.body(), article.summary(), " ");
    UnicodeScript other = UnicodeScript.LATIN;
    int balance = 0;
    for (int i = 0; i < Math.min(text.length(), SCRIPT_SAMPLE); i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c)) {
        UnicodeScript script = c < '\u0370' ? UnicodeScript.LATIN : UnicodeScript.of(c);
        balance += script == UnicodeScript.LATIN ? -1 : 2;
        other = script == UnicodeScript.LATIN || script == UnicodeScript.COMMON ? other : script;
      }
    }
    if (balance <= 0) {
      return UnicodeScript.LATIN;
    }
    return other == UnicodeScript.HIRAGANA || other == UnicodeScript.KATAKANA
        ? UnicodeScript.HAN
        : other;
  }
}
