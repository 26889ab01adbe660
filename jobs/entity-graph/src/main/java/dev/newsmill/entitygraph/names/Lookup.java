package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Name;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Builds the name dictionary for some texts from the index, a bounded number of keys at a time: in
 * a text of capitals alone, every word starts ten keys.
 */
public final class Lookup {
  /** Some 50 MB, and more than a batch of ordinary text has. */
  static final int MAX_KEYS = 400_000;

  private Lookup() {}

  /** The dictionary for a {@link NameFinder}. */
  public static Map<String, List<Name>> dictionary(
      List<Passage> passages,
      FailableFunction<Set<String>, Map<String, List<Name>>, IOException> index)
      throws IOException {
    Map<String, List<Name>> dictionary = new HashMap<>();
    Set<String> keys = new HashSet<>();
    for (Passage passage : passages) {
      for (int from = 0; from < passage.tokens.size(); from++) {
        if (keys.size() + Passage.MAX_WORDS > MAX_KEYS) {
          dictionary.putAll(index.apply(keys));
          keys.clear();
        }
        passage.addKeys(from, keys);
      }
    }
    dictionary.putAll(index.apply(keys));
    return dictionary;
  }
}
