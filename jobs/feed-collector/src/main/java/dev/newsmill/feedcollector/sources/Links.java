package dev.newsmill.feedcollector.sources;

import dev.newsmill.Internal;
import dev.newsmill.http.WebUrls;
import java.net.IDN;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads web addresses as users and feeds write them. */
@Internal
public final class Links {
  private static final Pattern HOST = Pattern.compile("(?<=^https?://)[^/?#:]+");
  private static final Pattern WITHOUT_SCHEME =
      Pattern.compile("(?:[\\p{L}\\d-]++\\.)++\\p{L}[\\p{L}\\d-]++(?::\\d+)?(?:[/?]\\S*)?");
  private static final Pattern LOCAL_WITHOUT_SCHEME =
      Pattern.compile("(?:localhost|\\d+(?:\\.\\d+){3})(?::\\d+)?(?:/\\S*)?");

  /** By its name, or by a value that says that the reader came from a feed. */
  private static final Pattern TRACKING =
      Pattern.compile(
          "(?i)(?:utm_\\w+|(?:at|ns|mtm|pk)_(?:medium|source|campaign|mchannel|linkname|fee|kwd)|wt[_.]z?mc\\w*"
              + "|traffic_source|mc_[ce]id|fbclid|gclid|smid|xtor)(?:=.*)?"
              + "|(?:ocid|ncid|ito|cmp|cmpid|maca|emc)=.*[a-z].*"
              + "|(?:ref|src|source|from|origin|mod|via|partner)=.*(?:rss|feed|atom).*");

  private Links() {}

  /** A link that a site gave, without its tracking parameters. */
  public static Optional<URI> ofLink(String text) {
    return parse(text).map(Links::withoutTracking);
  }

  /** What a user typed, where the scheme may be missing. */
  public static Optional<URI> ofTyped(String typed) {
    String text = typed.strip().replaceFirst("(?i)^feed:(?://|(?=http))", "");
    if (LOCAL_WITHOUT_SCHEME.matcher(text).matches()) {
      return parse("http://" + text);
    }
    return parse(WITHOUT_SCHEME.matcher(text).matches() ? "https://" + text : text);
  }

  public static Optional<URI> parse(String text) {
    try {
      return WebUrls.parse(
          HOST.matcher(text.strip())
              .replaceFirst(host -> Matcher.quoteReplacement(IDN.toASCII(host.group()))));
    } catch (IllegalArgumentException noHostName) {
      return Optional.empty();
    }
  }

  public static URI withoutTracking(URI url) {
    if (url.getRawQuery() == null) {
      return url;
    }
    String query =
        Stream.of(StringUtils.split(url.getRawQuery(), '&'))
            .filter(TRACKING.asMatchPredicate().negate())
            .collect(Collectors.joining("&"));
    return URI.create(
        StringUtils.substringBefore(url.toString(), '?') + (query.isEmpty() ? "" : "?" + query));
  }
}
