package dev.newsmill.entitygraph;

import static java.util.Objects.requireNonNull;

import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.linking.Found;
import dev.newsmill.entitygraph.linking.Titles;
import dev.newsmill.entitygraph.linking.WikiSearch;
import dev.newsmill.entitygraph.linking.WikiSearch.Hit;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.Ticker;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** --search-api. The driver asks, so that calls are serial and no name is asked about twice. */
final class NameSearch implements LinkedCorpus.Fallback {
  private final GraphSettings settings;
  private final Index index;
  private final ComputeContext context;
  private final Map<String, Long> counts = new LinkedHashMap<>();

  NameSearch(GraphSettings settings, Index index, ComputeContext context) {
    this.settings = settings;
    this.index = index;
    this.context = context;
  }

  /** For summary.json; empty unless it has searched. */
  Map<String, Long> counts() {
    return counts;
  }

  /** The articles for as many of the names as may be asked about. A failure is only a warning. */
  @Override
  public Map<String, List<Found>> resolve(LinkedCorpus firstPass) throws IOException {
    List<String> names =
        firstPass.topUnlinked(settings.maxSearches() + 1).stream()
            .map(LinkedCorpus.UnlinkedName::name)
            .toList();
    if (settings.http().contact().isEmpty()) {
      context.warn(
          "Wikimedia wants to know whom to write to, and else allows only 10 searches a minute. Set contact in conf/newsmill.conf.");
    }
    if (names.size() > settings.maxSearches()) {
      context.warn(
          "Only the %s most frequent unlinked names were searched for. Raise max-searches for more."
              .formatted(Numbers.count(settings.maxSearches())));
    }
    Map<String, List<Hit>> hits = ask(names.stream().limit(settings.maxSearches()).toList());
    Map<String, Long> ids =
        Titles.resolve(
            hits.values().stream().flatMap(List::stream).map(Hit::title).toList(), index);
    Map<Long, Page> pages = index.pages(ids.values().stream().mapToLong(id -> id).toArray());
    Map<String, List<Found>> found = new HashMap<>();
    hits.forEach(
        (name, ofName) -> {
          List<Found> articles =
              ofName.stream()
                  .filter(hit -> ids.containsKey(hit.title()))
                  .map(hit -> new Found(requireNonNull(ids.get(hit.title())), hit.whole()))
                  .filter(article -> !requireNonNull(pages.get(article.id())).disambiguation())
                  .toList();
          if (!articles.isEmpty()) {
            found.put(
                name,
                articles.stream().filter(Found::whole).findFirst().map(List::of).orElse(articles));
          }
        });
    counts.put("searched_names", (long) hits.size());
    counts.put("found_names", (long) found.size());
    return found;
  }

  private Map<String, List<Hit>> ask(List<String> names) throws IOException {
    Map<String, List<Hit>> hits = new HashMap<>();
    try (Fetcher fetcher = new Fetcher(settings.http());
        Ticker ticker = context.ticker()) {
      WikiSearch search =
          new WikiSearch(fetcher, settings.http(), requireNonNull(settings.searchApi()));
      for (String name : names) {
        ticker.show(
            "Searching: %s of %s".formatted(hits.size(), Numbers.count(names.size(), "name")));
        hits.put(name, search.hits(name));
      }
    } catch (FetchFailure failure) {
      context.warn(
          "The search API failed with %s to go. %s Check --search-api and the setting contact."
              .formatted(Numbers.count(names.size() - hits.size(), "name"), failure.getMessage()));
    }
    return hits;
  }
}
