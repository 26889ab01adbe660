package dev.newsmill.feed;

import dev.newsmill.Internal;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** The queue of a walk through sitemap indexes: each sitemap once, and none that is too old. */
@Internal
public final class SitemapWalk {
  public static final int MAX_SITEMAPS = 5000;

  private final Instant from;
  private final Consumer<String> warnings;
  private final Set<URI> known = new HashSet<>();
  private final Deque<URI> waiting = new ArrayDeque<>();

  public SitemapWalk(Instant from, Consumer<String> warnings) {
    this.from = from;
    this.warnings = warnings;
  }

  public void add(URI sitemap) {
    if (known.add(sitemap)) {
      waiting.add(sitemap);
    }
  }

  public Optional<URI> next() {
    return Optional.ofNullable(waiting.poll());
  }

  /** Queues the sitemaps among the entries of one, in their order, and gives the pages. */
  public List<SitemapEntry> pagesOf(List<SitemapEntry> entries) {
    for (SitemapEntry entry : entries) {
      if (entry.isSitemap() && !entry.isUnchangedSince(from)) {
        WebUrls.parse(entry.url())
            .ifPresentOrElse(
                this::add,
                () ->
                    warnings.accept(
                        "Left out a sitemap with no web address: "
                            + StringUtils.abbreviate(entry.url(), 200)));
      }
    }
    return entries.stream().filter(entry -> !entry.isSitemap()).toList();
  }

  public boolean isTooLong() {
    return known.size() > MAX_SITEMAPS;
  }
}
