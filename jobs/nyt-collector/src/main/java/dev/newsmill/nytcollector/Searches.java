package dev.newsmill.nytcollector;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.job.JobContext;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Runs all queries. */
record Searches(Api api, Quota quota, TimesSettings settings, Harvest harvest, JobContext context) {
  void run() throws IOException {
    Journal<Bookmark> bookmarks = harvest.journal("searches", Bookmark.class);
    List<Search> searches =
        settings.queries().stream()
            .map(query -> new Search(this, query, bookmarks))
            // Those that retry or only look for news must not use up the calls that the rest need.
            .sorted(Comparator.comparing(Search::hasGaps).thenComparing(Search::wasCompleted))
            .toList();
    int most = settings.collector().maxArticles();
    context.note(
        most == CollectorSettings.NO_LIMIT
            ? "Searching takes up to %s today. Each query's first reply will tell more."
                .formatted(quota.forecast(quota.left()))
            : "Searching takes up to %s."
                .formatted(quota.forecast(searches.size() * Search.calls(most))));
    for (Search search : searches) {
      search.run();
    }
  }
}
