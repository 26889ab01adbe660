package dev.newsmill.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.Json;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An invented fbi.gov and Justice Department API. Release 1 is of 1 January 2015, and each further
 * one is a day later. The even ones mention the FBI, and every third is about public corruption.
 */
public final class FbiSite implements Site.Handler {
  public static final String CLASSIC = "/collections/public-corruption";
  public static final String TODAY = "/news/press-releases";
  public static final String API = "/api/v1/press_releases.json";
  public static final String RELEASE = "/cleveland/press-releases/2015/case-";

  private static final int PAGE = 20;

  private final AtomicInteger releases;

  public FbiSite(int releases) {
    this.releases = new AtomicInteger(releases);
  }

  public void publish(int more) {
    releases.addAndGet(more);
  }

  public static LocalDate day(int number) {
    return LocalDate.of(2015, 1, 1).plusDays(number - 1L);
  }

  public static String url(int number) {
    return "https://www.fbi.gov" + RELEASE + number;
  }

  public static String text(int number) {
    return "A former %s was sentenced today in case %s, after a jury had heard weeks of evidence gathered by %s."
        .formatted(
            number % 3 == 0
                ? "mayor who took bribes for city contracts"
                : "banker who hid fraudulent loans",
            number,
            number % 2 == 0 ? "the FBI" : "postal inspectors");
  }

  @Override
  public ResponseDefinitionBuilder answer(Site.Hit hit) {
    return switch (hit.path()) {
      case CLASSIC -> Site.html(classic(hit.number("b_start:int", 0)));
      case TODAY -> Site.html(today(Math.max(1, hit.number("page", 1))));
      case API -> okJson(api(hit.number("page", 0), hit.number("pagesize", 20)));
      default ->
          hit.path().startsWith(RELEASE)
              ? Site.html(release(Integer.parseInt(hit.path().substring(RELEASE.length()))))
              : null;
    };
  }

  private IntStream newestFirst(int skipped, int size) {
    return IntStream.iterate(releases.get() - skipped, number -> number > 0, number -> number - 1)
        .limit(size);
  }

  private String classic(int offset) {
    return newestFirst(offset, PAGE)
        .mapToObj(
            n ->
                "<dd><span class=created>%tm.%<td.%<ty</span><h3><a href='%s'>Case %s</a></h3></dd>"
                    .formatted(day(n), url(n), n))
        .collect(
            Collectors.joining(
                "", "<dl class=portlet><dd><a href=/jobs>Jobs</a></dd></dl><dl>", "</dl>"));
  }

  private String today(int page) {
    String more =
        page * PAGE < releases.get()
            ? "<button class=load-more href='?page=" + (page + 1) + "'>More</button>"
            : "";
    return newestFirst((page - 1) * PAGE, PAGE)
        .mapToObj(
            n ->
                "<li class=portal-type-press-release><p class=title><a href='%s'>Case %s</a><p class=date>%s<p class=read-more><a href='%1$s'>Read More</a></li>"
                    .formatted(RELEASE + n, n, day(n)))
        .collect(
            Collectors.joining("", "<div class=query-results><ul>", "</ul>" + more + "</div>"));
  }

  private static String release(int number) {
    return """
        <meta name=location content=Cleveland><h1 class=documentFirstHeading>Case %s</h1>
        <span id=parent-fieldname-releaseDate>%s</span><div id=parent-fieldname-text><p>%s</div>
        """
        .formatted(number, day(number), text(number));
  }

  private String api(int page, int size) {
    List<Map<String, Object>> results =
        newestFirst(page * size, size)
            .mapToObj(
                n ->
                    Map.<String, Object>of(
                        "url",
                        "https://www.justice.gov/usao-ndoh/pr/case-" + n,
                        "title",
                        "Case " + n,
                        "body",
                        "<p>" + text(n) + "</p>",
                        "teaser",
                        "",
                        "date",
                        Long.toString(day(n).atTime(12, 0).toEpochSecond(ZoneOffset.UTC)),
                        "component",
                        List.of(Map.of("name", "USAO - Ohio, Northern")),
                        "topic",
                        n % 3 == 0 ? List.of(Map.of("name", "Public Corruption")) : ""))
            .toList();
    Map<String, Object> set =
        Map.of("count", Integer.toString(releases.get()), "pagesize", size, "page", page);
    return Json.of(Map.of("metadata", Map.of("resultset", set), "results", results));
  }
}
