package dev.newsmill.extract;

import org.jsoup.nodes.Element;

/** Reads the attributes that describe an element, at a bounded cost. */
final class Attributes {
  /** The HTML parser copies an unclosed element, attributes and all, into every later paragraph. */
  private static final int MAX_LENGTH = 2000;

  private Attributes() {}

  /** Empty if the attribute is missing or absurdly long. */
  static String of(Element element, String name) {
    String value = element.attr(name);
    return value.length() > MAX_LENGTH ? "" : value.strip();
  }
}
