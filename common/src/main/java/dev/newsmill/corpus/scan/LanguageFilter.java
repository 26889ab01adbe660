package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.Settings;
import dev.newsmill.text.LanguageDetector;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * What {@code --only-language} keeps.
 *
 * @param codes empty to keep all
 */
@Internal
public record LanguageFilter(Set<String> codes) implements Serializable {
  public static final LanguageFilter ALL = new LanguageFilter(Set.of());

  private static final String KEY = "only-language";
  private static final String UNKNOWN = "unknown";

  public static LanguageFilter read(Settings settings) {
    Set<String> codes = new TreeSet<>();
    for (String typed : settings.texts(KEY)) {
      for (String name : StringUtils.split(typed, ',')) {
        codes.add(
            LanguageDetector.codeOf(name.strip())
                .orElseThrow(
                    () -> settings.invalid(KEY, "Use a language's code, such as en or de.")));
      }
    }
    return new LanguageFilter(codes);
  }

  public static String codeOf(Article article) {
    return Optional.ofNullable(article.language())
        .flatMap(LanguageDetector::codeOf)
        .orElse(UNKNOWN);
  }

  /** As in "de 120, en 3", the commonest first. */
  public static String describe(Map<String, Long> articles) {
    return new TreeMap<>(articles)
        .entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(language -> language.getKey() + " " + Numbers.count(language.getValue()))
            .collect(Collectors.joining(", "));
  }

  public boolean keeps(Article article) {
    return codes.isEmpty() || codes.contains(codeOf(article));
  }

  /** How many of the articles, counted by their codes, it leaves out. Fails if that is all. */
  public long leftOut(Map<String, Long> articles) {
    if (codes.isEmpty()) {
      return 0;
    }
    if (Collections.disjoint(codes, articles.keySet())) {
      throw new UserError(
          "No article is in %s. The languages are: %s. Change --only-language."
              .formatted(String.join(" or ", codes), describe(articles)));
    }
    return articles.entrySet().stream()
        .filter(it -> !codes.contains(it.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
