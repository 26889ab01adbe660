package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.http.Hosts;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Settings;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of {@code entity-graph graph}. Just one of titles, page and corpus is set.
 *
 * @param wikiUrl empty to go by the index
 */
record GraphSettings(
    String index,
    @Nullable String titles,
    @Nullable URI page,
    @Nullable CorpusSettings corpus,
    GraphOptions graph,
    boolean keepTexts,
    int similar,
    int maxShapes,
    String wikiUrl,
    @Nullable URI searchApi,
    int maxSearches,
    HttpSettings http,
    long maxPageSize)
    implements CommandSettings {

  static GraphSettings read(Settings settings, String job) {
    String index =
        settings
            .text("index")
            .orElseThrow(
                () ->
                    new UserError(
                        "No index was named. Add --index INDEX, as made by entity-graph index."));
    List<String> inputs = settings.texts("input");
    Optional<String> titles = settings.text("titles");
    if (inputs.isEmpty() != titles.isPresent()) {
      throw new UserError(
          "Give either --input, with articles or the URL of one, or --titles FILE.");
    }
    URI page = page(inputs, settings);
    URI searchApi = url(settings, "search-api", "https://en.wikipedia.org/w/api.php").orElse(null);
    settings.require(
        searchApi == null || titles.isEmpty(),
        "search-api",
        "It finds names in text, so leave it out with --titles.");
    url(settings, "wiki-url", "https://en.wikipedia.org/wiki/");
    Hosts hosts = Hosts.read(settings);
    for (URI named : Stream.of(page, searchApi).filter(Objects::nonNull).toList()) {
      hosts = hosts.including(named);
    }
    return new GraphSettings(
        index,
        titles.orElse(null),
        page,
        titles.isEmpty() && page == null ? CorpusSettings.read(settings) : null,
        GraphOptions.read(settings),
        page != null || settings.isOn("keep-texts"),
        settings.number("similar", 1, 100),
        settings.number("max-shapes", 1, 100_000_000),
        settings.text("wiki-url").orElse(""),
        searchApi,
        settings.number("max-searches", 1, 100_000),
        HttpSettings.read(settings, job, hosts, Duration.ZERO),
        settings.size("max-page-size", "1KiB", "256MiB"));
  }

  private static @Nullable URI page(List<String> inputs, Settings settings) {
    if (inputs.stream().noneMatch(input -> input.matches("(?i)https?://.*"))) {
      return null;
    }
    settings.require(
        inputs.size() == 1,
        "input",
        "A URL must be the only input. For many pages, save them into a folder.");
    return WebUrls.parse(inputs.get(0))
        .orElseThrow(
            () -> settings.invalid("input", "Give a URL with a host, and no user or password."));
  }

  private static Optional<URI> url(Settings settings, String key, String example) {
    return settings
        .text(key)
        .map(
            text ->
                WebUrls.parse(text)
                    .orElseThrow(
                        () -> settings.invalid(key, "Give a URL such as " + example + ".")));
  }
}
