package dev.newsmill.warccounter.page;

import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.Fields;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A stored HTTP response, read as leniently as a browser would. The body is still encoded. */
public record HttpResponse(int status, Fields fields, Bytes body) {
  /** What a record may hold beyond the largest body. */
  public static final int LONGEST_HEADER = 256 << 10;

  /** Null if the content is something else, such as a DNS answer. */
  public static @Nullable HttpResponse parse(Bytes content) {
    HttpResponse response = parseOne(content);
    // Interim responses, such as 103 Early Hints, are stored before the real one.
    while (response != null && response.status / 100 == 1 && opensStatusLine(response.body)) {
      response = parseOne(response.body);
    }
    return response;
  }

  private static @Nullable HttpResponse parseOne(Bytes content) {
    byte[] bytes = content.array;
    int start = content.from;
    while (start < content.to && Character.isWhitespace(bytes[start])) {
      start++;
    }
    Bytes response = content.startingAt(start);
    if (!opensStatusLine(response)) {
      return null;
    }
    int i = ByteSearch.indexOf(bytes, start, content.to, ' ');
    while (i < content.to && bytes[i] == ' ') {
      i++;
    }
    int status = 0;
    for (int end = Math.min(i + 3, content.to); i < end && Character.isDigit(bytes[i]); i++) {
      status = 10 * status + bytes[i] - '0';
    }
    Fields fields = new Fields(response, Integer.MAX_VALUE);
    return new HttpResponse(status, fields, content.startingAt(fields.end()));
  }

  // Old servers give no version, as in "HTTP 200 Document follows".
  private static boolean opensStatusLine(Bytes bytes) {
    return bytes.startsWith("HTTP/")
        || bytes.startsWith("HTTP ")
        || bytes.startsWith("http/")
        || bytes.startsWith("http ");
  }

  public String contentType() {
    return fields.first("content-type");
  }

  public boolean isHtml() {
    String type = mediaType(contentType());
    return type.equals("text/html") || type.equals("application/xhtml+xml");
  }

  /** A Content-Type in lower case without its parameters, however oddly these are set off. */
  public static String mediaType(String contentType) {
    String type = StringUtils.stripStart(contentType, "\"'");
    int end = StringUtils.indexOfAny(type, ";, \t\"'");
    return (end < 0 ? type : type.substring(0, end)).toLowerCase(Locale.ROOT);
  }
}
