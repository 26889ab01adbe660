package dev.newsmill.entitygraph.indexing;

import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.ObjectLongHashMap;
import dev.newsmill.entitygraph.index.Name;
import java.util.Iterator;

/**
 * The hash joins from the dumps' rows to links between articles. Each holds one part of its first
 * input in a map, and streams the second past it, so a title that everything links to needs no more
 * memory.
 */
public final class Joins {
  /** MediaWiki counts its pages from 1. */
  private static final long NO_ARTICLE = 0;

  private Joins() {}

  /** Finds each redirect's article. As on the wiki, one that leads to another is not followed. */
  public static void followRedirects(
      Iterator<Parcel> titles, Iterator<Parcel> redirects, Task task) {
    ObjectLongHashMap<String> articles = byTitle(titles);
    each(
        redirects,
        Kind.REDIRECT,
        (redirect, unused, title) ->
            task.out.byKey(Kind.FOLLOWED_REDIRECT, redirect, articles.get(title.raw())));
  }

  /** Makes each redirect's title another title of its article. */
  public static void nameRedirects(Iterator<Parcel> followed, Iterator<Parcel> pages, Task task) {
    LongLongHashMap articles = byKey(followed, Kind.FOLLOWED_REDIRECT);
    each(
        pages,
        Kind.REDIRECT_PAGE,
        (redirect, unused, title) -> {
          long article = articles.get(redirect);
          if (article == NO_ARTICLE) {
            task.count(Count.REDIRECTS_TO_NO_ARTICLE);
          } else {
            task.count(Count.REDIRECTS);
            task.out.byTitle(Kind.TITLE, article, title);
            task.out.title(Name.Kind.REDIRECT, article, title.title());
          }
        });
  }

  /** Finds the article of each link target. */
  public static void findTargets(Iterator<Parcel> titles, Iterator<Parcel> targets, Task task) {
    ObjectLongHashMap<String> articles = byTitle(titles);
    each(
        targets,
        Kind.TARGET,
        (target, unused, title) ->
            task.out.byKey(Kind.FOUND_TARGET, target, articles.get(title.raw())));
  }

  public static void linkByTitle(Iterator<Parcel> titles, Iterator<Parcel> links, Task task) {
    ObjectLongHashMap<String> articles = byTitle(titles);
    each(
        links,
        Kind.LINK_TO_TITLE,
        (source, unused, title) -> link(source, articles.get(title.raw()), task));
  }

  public static void linkByTarget(Iterator<Parcel> found, Iterator<Parcel> links, Task task) {
    LongLongHashMap articles = byKey(found, Kind.FOUND_TARGET);
    each(
        links,
        Kind.LINK_TO_TARGET,
        (target, source, unused) -> {
          long article = articles.getOrDefault(target, -1);
          if (article < 0) {
            task.count(Count.LINKS_TO_UNKNOWN_TARGETS);
          } else {
            link(source, article, task);
          }
        });
  }

  static void each(Iterator<Parcel> parcels, Kind kind, Parcel.RowSink sink) {
    parcels.forEachRemaining(parcel -> parcel.forEach(kind, sink));
  }

  private static void link(long source, long article, Task task) {
    if (article == NO_ARTICLE) {
      task.count(Count.LINKS_TO_NO_ARTICLE);
    } else {
      task.out.byKey(Kind.LINK, source, article);
    }
  }

  private static ObjectLongHashMap<String> byTitle(Iterator<Parcel> titles) {
    ObjectLongHashMap<String> articles = new ObjectLongHashMap<>();
    each(titles, Kind.TITLE, (article, unused, title) -> articles.put(title.raw(), article));
    return articles;
  }

  private static LongLongHashMap byKey(Iterator<Parcel> parcels, Kind kind) {
    LongLongHashMap values = new LongLongHashMap();
    each(parcels, kind, (key, value, unused) -> values.put(key, value));
    return values;
  }
}
