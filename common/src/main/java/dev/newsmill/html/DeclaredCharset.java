package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The charset that a page's markup declares, in a meta tag or else in an XML declaration. */
final class DeclaredCharset {
  // Browsers look at 1,024 bytes first, but start again if the declaration turns up later.
  private static final int SEARCHED_BYTES = 256 << 10;
  private static final int MAX_TAG_LENGTH = 1024;
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<![\\w-])([\\w-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s>]*+)");

  private final byte[] page;
  private final int end;

  private DeclaredCharset(byte[] page, int end) {
    this.page = page;
    this.end = end;
  }

  static Optional<Charset> find(byte[] page, int from, int to) {
    DeclaredCharset search = new DeclaredCharset(page, Math.min(to, from + SEARCHED_BYTES));
    // If this declaration could be read as ASCII, the page cannot be in UTF-16.
    return search
        .inMeta(from)
        .or(() -> search.inXmlDeclaration(from))
        .map(charset -> charset.name().startsWith("UTF") ? UTF_8 : charset);
  }

  private Optional<Charset> inMeta(int from) {
    for (int i = next("<", from); i < end; i = next("<", i + 1)) {
      if (isAt("<!--", i)) {
        i = next("-->", i + 2);
      } else if (isAt("<script", i)) {
        i = next("</script", i);
      } else if (isAt("<meta", i)) {
        int close = next(">", i);
        Optional<Charset> charset =
            mentionsCharset(i, close) ? declaredBy(attributes(i, close)) : Optional.empty();
        if (charset.isPresent()) {
          return charset;
        }
        i = close;
      }
    }
    return Optional.empty();
  }

  // Most meta tags are about other things, and this is much quicker than reading their attributes.
  private boolean mentionsCharset(int from, int to) {
    for (int i = from; i < to; i++) {
      if ((page[i] | 0x20) == 'c' && isAt("charset", i)) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Charset> declaredBy(Map<String, String> meta) {
    if (meta.containsKey("charset")) {
      return CharsetLabels.inContentType("charset=" + meta.get("charset"));
    }
    return meta.getOrDefault("http-equiv", "").strip().equalsIgnoreCase("content-type")
        ? CharsetLabels.inContentType(meta.getOrDefault("content", ""))
        : Optional.empty();
  }

  private Optional<Charset> inXmlDeclaration(int from) {
    return isAt("<?xml", from)
        ? CharsetLabels.named(attributes(from, next("?>", from)).getOrDefault("encoding", ""))
        : Optional.empty();
  }

  private Map<String, String> attributes(int from, int to) {
    Map<String, String> attributes = new HashMap<>();
    Matcher attribute =
        ATTRIBUTE.matcher(new String(page, from, Math.min(to - from, MAX_TAG_LENGTH), ISO_8859_1));
    while (attribute.find()) {
      attributes.putIfAbsent(
          attribute.group(1).toLowerCase(Locale.ROOT),
          attribute.group(2).replace("\"", "").replace("'", ""));
    }
    return attributes;
  }

  private int next(String lowerCase, int from) {
    char first = lowerCase.charAt(0);
    for (int i = from; i < end; i++) {
      if (page[i] == first && isAt(lowerCase, i)) {
        return i;
      }
    }
    return end;
  }

  private boolean isAt(String lowerCase, int at) {
    for (int i = 0; i < lowerCase.length(); i++) {
      if (at + i >= end || Character.toLowerCase((char) page[at + i]) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
