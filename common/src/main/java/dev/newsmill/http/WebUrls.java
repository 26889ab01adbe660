package dev.newsmill.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Digests;
import dev.newsmill.Internal;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** URL parsing, resolution and canonicalization, as lenient as a browser's. */
public final class WebUrls {
  private static final int MAX_CHARACTERS = 8000;
  private static final Pattern PARTS = Pattern.compile("(?is)(https?)://([^/?#]+)([^#]*).*");
  private static final Pattern ILLEGAL =
      Pattern.compile("%(?![0-9a-fA-F]{2})|[^\\w%.~:/?@!$&'()*+,;=-]");
  private static final Pattern TRACKING =
      Pattern.compile("(?i)(utm_\\w+|smid|smtyp|emc|partner|fbclid|gclid)=.*|");

  /** Most URLs are canonical already, which spares the reader parsing one for each row. */
  private static final Pattern CANONICAL = Pattern.compile("https://[a-z0-9.-]++(?:/[\\w.~-]++)*+");

  private WebUrls() {}

  /** Escapes what a browser would, and drops the fragment. Empty if it is no plain HTTP(S) URL. */
  public static Optional<URI> parse(String text) {
    Matcher parts = PARTS.matcher(text.strip());
    if (text.length() > MAX_CHARACTERS || !parts.matches()) {
      return Optional.empty();
    }
    String scheme = parts.group(1).toLowerCase(Locale.ROOT);
    String host =
        parts
            .group(2)
            .toLowerCase(Locale.ROOT)
            .replaceFirst(scheme.equals("http") ? ":80$" : ":443$", "");
    String rest = ILLEGAL.matcher(parts.group(3)).replaceAll(illegal -> escape(illegal.group()));
    try {
      URI url = new URI(scheme + "://" + host + (rest.startsWith("/") ? "" : "/") + rest);
      return Optional.of(url)
          .filter(u -> u.getHost() != null && u.getUserInfo() == null && u.getPort() <= 0xFFFF);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** A link as seen from {@code base}; the link itself if it is none. */
  public static String resolve(URI base, String link) {
    try {
      // Java would take the last segment off the path.
      return link.startsWith("?")
          ? origin(base) + base.getRawPath() + link
          : new URL(base.toURL(), link).toString();
    } catch (MalformedURLException e) {
      return link;
    }
  }

  /** The same for all spellings of one address: either scheme, a last slash, tracking marks. */
  public static String id(String text) {
    return Digests.id(
        CANONICAL.matcher(text).matches()
            ? text
            : parse(text).map(url -> canonical(url) + route(text)).orElse(text));
  }

  /** Whether the URL is a site's own address, with at most tracking marks added. */
  public static boolean isFrontPage(URI url) {
    return url.getRawPath().equals("/") && parameters(url).allMatch(TRACKING.asMatchPredicate());
  }

  /** The URL with a parameter set. The name is taken as it stands, and the value is escaped. */
  public static URI with(URI url, String name, Object value) {
    Stream<String> others = parameters(url).filter(pair -> !isNamed(pair, name));
    String query =
        Stream.concat(others, Stream.of(name + "=" + escape(value.toString())))
            .collect(Collectors.joining("&"));
    return URI.create(origin(url) + url.getRawPath() + "?" + query);
  }

  /** The value of a parameter, if it is a number. */
  public static Optional<Integer> number(URI url, String name) {
    return parameters(url)
        .filter(pair -> isNamed(pair, name))
        .map(pair -> StringUtils.substringAfter(pair, '='))
        .filter(value -> value.matches("\\d{1,9}"))
        .map(Integer::valueOf)
        .findFirst();
  }

  public static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  static String origin(URI url) {
    return url.getScheme() + "://" + url.getRawAuthority();
  }

  static String pathAndQuery(URI url) {
    return url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
  }

  /** The fragment if it is what tells one story from another, as in /#/story/1; else empty. */
  @Internal
  public static String route(String text) {
    String fragment = StringUtils.substringAfter(text.strip(), '#');
    return fragment.matches("[/!].+") ? "#" + fragment : "";
  }

  private static String canonical(URI url) {
    String query =
        parameters(url)
            .filter(pair -> !TRACKING.matcher(pair).matches())
            .collect(Collectors.joining("&"));
    return "https://"
        + url.getRawAuthority()
        + StringUtils.stripEnd(url.getRawPath(), "/")
        + (query.isEmpty() ? "" : "?" + query);
  }

  private static Stream<String> parameters(URI url) {
    return Stream.of(StringUtils.split(StringUtils.defaultString(url.getRawQuery()), '&'));
  }

  private static boolean isNamed(String pair, String name) {
    return URLDecoder.decode(StringUtils.substringBefore(pair, '='), UTF_8).equals(name);
  }
}
