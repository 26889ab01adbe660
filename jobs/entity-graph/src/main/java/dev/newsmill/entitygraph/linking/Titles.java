package dev.newsmill.entitygraph.linking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Name;
import java.io.IOException;
import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the articles of titles as people type them. */
public final class Titles {
  private static final Pattern ADDRESS = Pattern.compile("^https?://[^/]+/wiki/");

  private Titles() {}

  /** The id for each title that the index knows. */
  public static Map<String, Long> resolve(Collection<String> titles, Index index)
      throws IOException {
    Map<String, List<Name>> entries =
        index.names(
            titles.stream().flatMap(Titles::spellings).map(Keys::of).collect(Collectors.toSet()));
    Map<String, Long> ids = new HashMap<>();
    for (String title : titles) {
      spellings(title)
          .flatMap(
              spelling ->
                  find(spelling, entries.getOrDefault(Keys.of(spelling), List.of())).stream())
          .findFirst()
          .ifPresent(id -> ids.put(title, id));
    }
    return ids;
  }

  /** As it stands; then tidied as MediaWiki would; then as an address or part of one. */
  private static Stream<String> spellings(String typed) {
    String path = StringUtils.substringBefore(ADDRESS.matcher(typed).replaceFirst(""), '#');
    return Stream.of(
            typed.replace('_', ' '),
            tidy(typed),
            tidy(decoded(path)),
            tidy(typed).replace('’', '\''))
        .distinct();
  }

  private static String tidy(String title) {
    return Normalizer.normalize(
        StringUtils.normalizeSpace(title.replace('_', ' ').replace('\u00a0', ' ')),
        Normalizer.Form.NFC);
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }

  // Case matters on a wiki, but for the first letter. Beyond that it may differ if that leaves no
  // doubt.
  private static Optional<Long> find(String title, List<Name> entries) {
    List<Predicate<String>> tests =
        List.of(title::equals, StringUtils.capitalize(title)::equals, title::equalsIgnoreCase);
    return tests.stream()
        .map(
            test ->
                entries.stream()
                    .filter(entry -> entry.isWhole() && test.test(entry.text()))
                    .map(Name::id)
                    .distinct()
                    .toList())
        .filter(ids -> ids.size() == 1)
        .map(ids -> ids.get(0))
        .findFirst();
  }
}
