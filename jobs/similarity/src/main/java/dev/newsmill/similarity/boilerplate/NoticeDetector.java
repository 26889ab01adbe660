package dev.newsmill.similarity.boilerplate;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Tells boilerplate from a reprinted report. The headlines of reprints may differ, but they speak
 * of their text. Articles that share a notice have nothing to do with it, or with each other.
 */
@Internal
public final class NoticeDetector {
  /**
   * With a {@link NoticeWords word of a notice} in each this many, two articles are evidence
   * enough.
   */
  private static final int CHARACTERS_FOR_A_NOTICE_WORD = 200;

  private static final int MAX_UNMARKED_CHARACTERS = 400;
  private static final int MIN_UNMARKED_ARTICLES = 3;
  private static final int MIN_WORDS = 2;
  private static final double MIN_SHARE_OF_THE_TEXT = 0.2;
  private static final double RELATED_OVERLAP = 0.15;

  /** A passage of boilerplate, and the hashes of its sentences. */
  public record Notice(String text, List<Long> sentences) implements Serializable {}

  private NoticeDetector() {}

  /** What most articles of the sample share, if it is boilerplate. */
  public static Optional<Notice> detect(Sample sample, TextRules rules) {
    List<Article> articles = sample.articles();
    if (articles.size() < 2) {
      return Optional.empty();
    }
    List<Sentences> texts =
        articles.stream().map(it -> Boilerplate.sentencesOf(it).orElseThrow()).toList();
    Set<Long> shared = inMost(texts);
    List<String> passages = texts.stream().map(text -> text.select(shared::contains)).toList();
    String passage = Collections.max(passages, Comparator.comparingInt(String::length));
    int[] lengths =
        texts.stream().mapToInt(it -> it.select(any -> true).length()).sorted().toArray();
    if (passage.length() < MIN_SHARE_OF_THE_TEXT * lengths[(lengths.length - 1) / 2]
        || !mayBeNotice(passage, articles.size(), passage.length() >= lengths[0])) {
      return Optional.empty();
    }
    WordBlock.Builder words = new WordBlock.Builder(rules);
    for (int i = 0; i < articles.size(); i++) {
      String own = texts.get(i).select(hash -> !shared.contains(hash));
      words.add(
          StringUtils.defaultString(articles.get(i).title()) + "\n\n" + own,
          articles.get(i).language());
    }
    words.add(passage, articles.get(0).language());
    List<Set<String>> stems = stems(words.build());
    return areUnrelated(stems.subList(0, articles.size()), stems.get(articles.size()))
        ? Optional.of(new Notice(StringUtils.normalizeSpace(passage), List.copyOf(shared)))
        : Optional.empty();
  }

  private static Set<Long> inMost(List<Sentences> texts) {
    Map<Long, Integer> counts = new TreeMap<>();
    texts.forEach(text -> text.hashes().forEach(hash -> counts.merge(hash, 1, Integer::sum)));
    counts.values().removeIf(count -> 2 * count <= texts.size());
    return counts.keySet();
  }

  private static boolean mayBeNotice(String passage, int articles, boolean isWholeText) {
    int words = NoticeWords.placesIn(passage, 0).size();
    if (words * CHARACTERS_FOR_A_NOTICE_WORD >= passage.length()) {
      return true;
    }
    // The lines of a table, such as dividends, repeat too, and are news.
    boolean isProse =
        Sentences.isClosed(passage)
            || (isWholeText && passage.chars().noneMatch(Character::isDigit));
    return articles >= MIN_UNMARKED_ARTICLES
        && (words > 1 || (isProse && passage.length() <= MAX_UNMARKED_CHARACTERS));
  }

  private static List<Set<String>> stems(WordBlock words) {
    return IntStream.range(0, words.size())
        .mapToObj(
            text ->
                IntStream.of(words.text(text))
                    .filter(word -> word != WordBlock.GAP)
                    .mapToObj(words::stem)
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** Whether most articles are unrelated to the passage, and most pairs to each other. */
  private static boolean areUnrelated(List<Set<String>> own, Set<String> passage) {
    // Such as the outlet's name in each title.
    Set<String> inAll = new HashSet<>(own.get(0));
    own.forEach(inAll::retainAll);
    List<Set<String>> distinctive =
        own.stream()
            .map(
                it -> it.stream().filter(word -> !inAll.contains(word)).collect(Collectors.toSet()))
            .toList();
    int unrelatedPairs = 0;
    for (int i = 0; i < own.size(); i++) {
      for (int j = 0; j < i; j++) {
        unrelatedPairs += differ(distinctive.get(i), distinctive.get(j)) ? 1 : 0;
      }
    }
    return 2 * own.stream().filter(words -> differ(words, passage)).count() > own.size()
        && 4 * unrelatedPairs > own.size() * (own.size() - 1);
  }

  private static boolean differ(Set<String> some, Set<String> others) {
    int fewer = Math.min(some.size(), others.size());
    return fewer >= MIN_WORDS
        && some.stream().filter(others::contains).count() <= RELATED_OVERLAP * fewer;
  }
}
