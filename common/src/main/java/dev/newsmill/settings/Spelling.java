package dev.newsmill.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Spelling suggestions by edit distance, for "Did you mean" in errors. */
public final class Spelling {
  private static final int MAX_EDITS = 2;

  private Spelling() {}

  /** The candidate within two edits of the name, or else one that ends in it after a dot. */
  public static Optional<String> closest(String name, Collection<String> candidates) {
    return candidates.stream()
        .filter(candidate -> edits(name, candidate) <= MAX_EDITS)
        .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
        .or(() -> candidates.stream().filter(c -> c.endsWith("." + name)).findFirst());
  }

  @SuppressWarnings("deprecation") // Its successor would bring a whole library for one method.
  private static int edits(String a, String b) {
    return StringUtils.getLevenshteinDistance(a, b);
  }
}
