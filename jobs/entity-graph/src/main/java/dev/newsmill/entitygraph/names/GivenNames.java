package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Name;
import java.util.stream.Stream;

/** Recognises given names: it tells "Gerald" from "Google". */
public final class GivenNames {
  private GivenNames() {}

  /** {@code entries} are what the index has under the word. */
  public static boolean include(String word, Stream<Name> entries) {
    return NameWordList.GIVEN.has(Keys.of(word))
        || entries.anyMatch(
            name -> name.text().endsWith("(name)") || name.text().endsWith("(given name)"));
  }
}
