package dev.newsmill.feedcollector;

import dev.newsmill.articles.Article;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** A row of sources.csv, filled in as the run goes on. */
final class FeedHealth {
  /** Null in the row of a site at which no feed was found. */
  final @Nullable URI feed;

  @Nullable Trouble trouble;
  String remark = "";
  boolean isUnchanged;
  long listed;
  long added;
  long addedWithoutBody;

  /** The date of its newest article, in this run or an earlier one. */
  @Nullable Instant newest;

  FeedHealth(@Nullable URI feed, @Nullable Trouble trouble) {
    this.feed = feed;
    this.trouble = trouble;
  }

  void add(Article article) {
    added++;
    addedWithoutBody += article.body() == null ? 1 : 0;
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    sawArticleOf(article.published() == null ? now : ObjectUtils.min(article.published(), now));
  }

  /** A date in the future would keep a feed from ever being called quiet. */
  void sawArticleOf(@Nullable Instant published) {
    if (published != null && published.isBefore(Instant.now().plus(Duration.ofDays(1)))) {
      newest = newest == null ? published : ObjectUtils.max(newest, published);
    }
  }
}
