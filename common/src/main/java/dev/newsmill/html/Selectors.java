package dev.newsmill.html;

import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jsoup.select.Selector;

/**
 * CSS selectors from a setting, one for each layout of a site. The first that finds something wins.
 */
public record Selectors(List<String> queries) implements Serializable {
  public static Selectors read(Settings settings, String key) {
    List<String> queries = settings.texts(key).stream().filter(StringUtils::isNotBlank).toList();
    for (String query : queries) {
      try {
        Selector.evaluatorOf(query);
      } catch (Selector.SelectorParseException | IllegalArgumentException e) {
        throw settings.invalid(
            key,
            "%s is no CSS selector that jsoup knows. Check its brackets and quotes."
                .formatted(query));
      }
    }
    return new Selectors(queries);
  }

  public boolean matches(Element root) {
    return queries.stream().anyMatch(query -> root.selectFirst(query) != null);
  }

  /** What each selector finds, leaving out those that find nothing. */
  public Stream<Elements> each(Element root) {
    return queries.stream().map(root::select).filter(found -> !found.isEmpty());
  }

  /** What the first selector that finds anything finds. */
  public Elements first(Element root) {
    return each(root).findFirst().orElseGet(Elements::new);
  }

  /** The values of all that is found, best first. */
  public Stream<String> values(Element root) {
    return each(root)
        .flatMap(Elements::stream)
        .map(Selectors::valueOf)
        .filter(value -> !value.isEmpty());
  }

  /** Takes whatever any of the selectors finds out of {@code root}. */
  public void removeFrom(Element root) {
    each(root)
        .flatMap(Elements::stream)
        .filter(found -> !found.equals(root))
        .forEach(Element::remove);
  }

  /** The text of an element, or what a meta or time tag holds for machines. */
  public static String valueOf(Element element) {
    return Stream.of("content", "datetime")
        .map(element::attr)
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElseGet(element::text);
  }
}
