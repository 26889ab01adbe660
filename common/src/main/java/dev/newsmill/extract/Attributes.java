package dev.newsmill.extract;

import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads the attributes that describe an element, at a bounded cost. */
final class Attributes {
  /** The HTML parser copies an unclosed element, attributes and all, into every later paragraph. */
  private static final int MAX_LENGTH = 2000;

  private Attributes() {}

  /** Empty if the attribute is missing or absurdly long. */
  static String of(Element element, String name) {
    // The parser has put names in lower case, and Element.attr is slow for ignoring case.
    String value = element.attributesSize() == 0 ? "" : element.attributes().get(name);
    return value.length() > MAX_LENGTH ? "" : value.strip();
  }

  static boolean hasProperty(Element element, String property) {
    return of(element, "itemprop").contains(property);
  }

  /** Whether one of these words is in a class, the id or the microdata property of an element. */
  static boolean isNamed(Element element, Set<String> words) {
    return Stream.of("class", "id", "itemprop")
        .anyMatch(
            name -> !Collections.disjoint(words, TextUtils.identifierWords(of(element, name))));
  }
}
