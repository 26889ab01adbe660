package dev.newsmill.nytcollector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.articles.Article;
import dev.newsmill.extract.Bylines;
import dev.newsmill.extract.Dates;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Makes articles of the API's docs, whose fields come and go and change their types over the years.
 */
final class DocParser {
  static final String SOURCE = "nyt";

  private static final URI SITE = URI.create("https://www.nytimes.com/");
  private static final Pattern WIRE = Pattern.compile("(?i)[,;]? *special to the new york times.*");

  private DocParser() {}

  /** Empty if it has neither an address, nor an id, nor a headline with a date. */
  static Optional<ApiResponse.Doc> read(JsonNode doc) {
    String address = raw(doc, "/web_url");
    String url = address == null ? null : WebUrls.resolve(SITE, address);
    String title = text(doc, "/headline/main", "/headline/print_headline", "/headline");
    Instant published =
        Optional.ofNullable(raw(doc, "/pub_date")).flatMap(Dates::parse).orElse(null);
    // The URL comes first: the API lists one article under several ids.
    String identity =
        StringUtils.firstNonEmpty(
            url,
            raw(doc, "/uri"),
            raw(doc, "/_id"),
            title == null || published == null ? null : title + " " + published);
    if (identity == null) {
      return Optional.empty();
    }
    Article article =
        new Article(
            WebUrls.id(identity),
            SOURCE,
            url,
            title,
            published,
            text(doc, "/section_name", "/news_desk", "/desk"),
            authors(StringUtils.defaultString(text(doc, "/byline/original", "/byline"))),
            text(doc, "/abstract", "/lead_paragraph", "/snippet"),
            null,
            null,
            Instant.now().truncatedTo(ChronoUnit.SECONDS));
    return Optional.of(
        new ApiResponse.Doc(
            article,
            StringUtils.defaultString(text(doc, "/news_desk", "/desk")),
            identity + " " + raw(doc, "/_id")));
  }

  static List<String> authors(String byline) {
    return Bylines.names(WIRE.matcher(StringUtils.left(byline, 2000)).replaceFirst(""));
  }

  private static @Nullable String text(JsonNode doc, String... pointers) {
    return Stream.of(pointers)
        .map(pointer -> raw(doc, pointer))
        .filter(Objects::nonNull)
        .findFirst()
        .map(text -> StringUtils.normalizeSpace(Parser.unescapeEntities(text, true)))
        .orElse(null);
  }

  private static @Nullable String raw(JsonNode doc, String pointer) {
    return StringUtils.stripToNull(doc.at(pointer).textValue());
  }
}
