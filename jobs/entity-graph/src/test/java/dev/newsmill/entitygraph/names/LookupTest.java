package dev.newsmill.entitygraph.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.entitygraph.index.Name;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LookupTest {
  @Test
  void aTextOfCapitalsIsAskedAboutInBoundedRoundsAndLosesNoTitle() throws IOException {
    String text =
        IntStream.range(0, 50_000).mapToObj(i -> "W" + i).collect(Collectors.joining(" "));
    Set<String> titles = Set.of("w0 w1", "w49998 w49999");
    List<Integer> rounds = new ArrayList<>();

    Map<String, List<Name>> dictionary =
        Lookup.dictionary(
            List.of(new Passage(text)),
            keys -> {
              rounds.add(keys.size());
              return titles.stream()
                  .filter(keys::contains)
                  .collect(
                      Collectors.toMap(
                          key -> key, key -> List.of(new Name(key, Name.Kind.TITLE, 1))));
            });

    assertThat(rounds).hasSize(2).allMatch(keys -> keys <= Lookup.MAX_KEYS);
    assertThat(dictionary).containsOnlyKeys(titles);
  }
}
