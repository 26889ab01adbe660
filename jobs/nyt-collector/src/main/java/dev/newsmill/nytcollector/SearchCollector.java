package dev.newsmill.nytcollector;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.job.JobContext;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Runs all queries. */
record SearchCollector(
    TimesApi api, DailyQuota quota, TimesSettings settings, Harvest harvest, JobContext context) {
  void run() throws IOException {
    Journal<SearchBookmark> bookmarks = harvest.journal("searches", SearchBookmark.class);
    List<QuerySearch> searches =
        settings.queries().stream()
            .map(query -> new QuerySearch(this, query, bookmarks))
            // Those that retry or only look for news must not use up the calls that the rest need.
            .sorted(
                Comparator.comparing(QuerySearch::hasGaps).thenComparing(QuerySearch::wasCompleted))
            .toList();
    int maxArticles = settings.collector().maxArticles();
    context.note(
        maxArticles == CollectorSettings.NO_LIMIT
            ? "Searching takes up to %s today. Each query's first reply will tell more."
                .formatted(quota.forecast(quota.left()))
            : "Searching takes up to %s."
                .formatted(quota.forecast(searches.size() * QuerySearch.calls(maxArticles))));
    for (QuerySearch search : searches) {
      search.run();
    }
  }
}
