package dev.newsmill.text;

import dev.newsmill.Internal;
import dev.newsmill.report.Numbers;
import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** How many articles are in each language. */
@Internal
public final class LanguageCounts implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_NAMED = 12;

  private final EnumMap<Language, Long> articles = new EnumMap<>(Language.class);

  public void add(Language language, long count) {
    articles.merge(language, count, Long::sum);
  }

  /** Adds the other's counts to these. */
  public LanguageCounts add(LanguageCounts other) {
    other.articles.forEach(this::add);
    return this;
  }

  public long of(Language language) {
    return articles.getOrDefault(language, 0L);
  }

  public long total() {
    return articles.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The commonest first. */
  public List<Language> ranked() {
    return articles.keySet().stream().sorted(Comparator.comparingLong(it -> -of(it))).toList();
  }

  public Optional<Language> commonest() {
    return ranked().stream().findFirst();
  }

  /** As in "Language: Polish." and "Language: German (1,200 articles), English (31)." */
  public String sentence() {
    List<Language> ranked = ranked();
    if (ranked.size() < 2) {
      return "Language: %s.".formatted(commonest().orElse(Language.NONE).label());
    }
    return "Language: %s (%s), %s%s."
        .formatted(
            ranked.get(0).label(),
            Numbers.count(of(ranked.get(0)), "article"),
            ranked.stream()
                .limit(MAX_NAMED)
                .skip(1)
                .map(it -> "%s (%s)".formatted(it.label(), Numbers.count(of(it))))
                .collect(Collectors.joining(", ")),
            ranked.size() > MAX_NAMED ? " and %s more".formatted(ranked.size() - MAX_NAMED) : "");
  }
}
