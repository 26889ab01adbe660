package dev.newsmill.entitygraph.linking;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.names.ShortForms;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Terms;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Spelling;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Asks MediaWiki's search API what a name means, one call at a time. */
public final class WikiSearch {
  /** Wikimedia allows 200 calls a minute to a client that says whom to write to, and else 10. */
  private static final Duration WITH_CONTACT = Duration.ofMillis(300);

  private static final Duration WITHOUT_CONTACT = Duration.ofSeconds(6);
  private static final int MAX_REPLY_BYTES = 1 << 20;
  private static final int MIN_LETTERS_FOR_A_TYPO = 10;

  /** These come with status 200, and mean "ask again later". */
  private static final Set<String> TRANSIENT_ERRORS =
      Set.of("maxlag", "ratelimited", "cirrussearch-too-busy-error", "cirrussearch-backend-error");

  private final Fetcher fetcher;
  private final HttpSettings http;
  private final URI api;

  public WikiSearch(Fetcher fetcher, HttpSettings http, URI api) {
    this.fetcher = fetcher;
    this.http = http;
    this.api = api;
  }

  /** {@code whole} is as for {@link Found}. */
  public record Hit(String title, boolean whole) {}

  /** The hits that are called much like the name, the best first. */
  public List<Hit> hits(String name) throws IOException {
    URI url = api;
    // A name has no quotes, colons or stars, which the search would take for its own syntax.
    for (String parameter :
        List.of(
            "action=query",
            "list=search",
            "srnamespace=0",
            "srlimit=5",
            "srprop=redirecttitle",
            "format=json",
            "formatversion=2",
            "maxlag=5",
            "srsearch=" + name)) {
      url =
          WebUrls.with(
              url,
              StringUtils.substringBefore(parameter, '='),
              StringUtils.substringAfter(parameter, '='));
    }
    List<Hit> hits = new ArrayList<>();
    for (JsonNode hit : call(url)) {
      String title = hit.path("title").asText();
      List<String> spellings = List.of(title, hit.path("redirecttitle").asText());
      boolean whole = spellings.stream().anyMatch(spelling -> isSame(name, spelling));
      // A search of the full text finds some page for nearly any name.
      if (whole || spellings.stream().anyMatch(spelling -> overlaps(name, spelling))) {
        hits.add(new Hit(title, whole));
      }
    }
    return hits;
  }

  private JsonNode call(URI url) throws IOException {
    Terms terms =
        new Terms(http.contact().isEmpty() ? WITHOUT_CONTACT : WITH_CONTACT, MAX_REPLY_BYTES);
    for (int attempt = 1; ; attempt++) {
      JsonNode reply =
          fetcher.call(
              url,
              terms,
              answer ->
                  answer.json(
                      http.blockPages(),
                      parser ->
                          requireNonNullElse(
                              parser.<JsonNode>readValueAsTree(), MissingNode.getInstance())));
      if (reply.at("/query/search").isArray()) {
        return reply.at("/query/search");
      }
      if (!TRANSIENT_ERRORS.contains(reply.at("/error/code").asText())) {
        throw new FetchFailure(Reason.UNREADABLE, FetchFailure.NO_STATUS);
      }
      if (attempt > http.caller().patience().retries()) {
        throw new FetchFailure(Reason.RATE_LIMITED, FetchFailure.NO_STATUS);
      }
      fetcher.hold(url, http.caller().patience().delay(attempt, null));
    }
  }

  private static boolean isSame(String name, String title) {
    String asked = key(name);
    String found = key(Keys.withoutQualifier(title));
    return asked.equals(found)
        || (asked.length() >= MIN_LETTERS_FOR_A_TYPO
            && StringUtils.countMatches(asked, ' ') == StringUtils.countMatches(found, ' ')
            && Spelling.closest(asked, List.of(found)).isPresent());
  }

  private static boolean overlaps(String name, String title) {
    List<String> asked = List.of(StringUtils.split(key(name)));
    List<String> found = List.of(StringUtils.split(key(Keys.withoutQualifier(title))));
    return found.containsAll(asked)
        || (found.size() > 1 && asked.containsAll(found))
        || Keys.initials(title).equals(name);
  }

  private static String key(String name) {
    return Keys.of(ShortForms.withoutCompanySuffix(name));
  }
}
