package dev.newsmill.warccounter.page;

import dev.newsmill.warccounter.archive.Bytes;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Lenient parsing of crawled URLs, many of which java.net.URI would refuse. */
public final class Urls {
  private Urls() {}

  /** In lower case, without user or port; empty if the URL has none. */
  public static String host(String url) {
    String rest = StringUtils.substringAfter(url, "://");
    int end = StringUtils.indexOfAny(rest, "/?#\\");
    String authority = end < 0 ? rest : rest.substring(0, end);
    String host = authority.substring(authority.lastIndexOf('@') + 1);
    int port = host.indexOf(':', host.lastIndexOf(']') + 1);
    return StringUtils.stripEnd(port < 0 ? host : host.substring(0, port), ".")
        .toLowerCase(Locale.ROOT);
  }

  /** The URL as text to search: escapes undone, and the usual stand-ins for a space replaced. */
  public static Bytes words(String url) {
    byte[] bytes = Bytes.of(url).array;
    int size = 0;
    int i = 0;
    while (i < bytes.length) {
      int next = bytes[i++];
      if (next == '%' && i + 1 < bytes.length && (hex(bytes[i]) | hex(bytes[i + 1])) >= 0) {
        next = 16 * hex(bytes[i]) + hex(bytes[i + 1]);
        i += 2;
      } else if (next == '+' || next == '_') {
        next = ' ';
      }
      bytes[size++] = (byte) next;
    }
    return new Bytes(bytes, 0, size);
  }

  private static int hex(byte digit) {
    return Character.digit(digit, 16);
  }
}
