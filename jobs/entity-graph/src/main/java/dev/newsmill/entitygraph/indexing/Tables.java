package dev.newsmill.entitygraph.indexing;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.table.RowWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The steps that sort one part of a table and write it, as {@link Layout} describes. */
public final class Tables {
  private Tables() {}

  /** Writes the links, and sends each on to its target. */
  public static void writeLinks(Iterator<Parcel> pages, Iterator<Parcel> links, Task task)
      throws IOException {
    LongHashSet articles = new LongHashSet();
    Joins.each(pages, Kind.ARTICLE, (id, unused, title) -> articles.add(id));
    AdjacencyLists adjacency = new AdjacencyLists();
    Joins.each(
        links,
        Kind.LINK,
        (source, target, unused) -> {
          if (!articles.contains(source)) {
            task.count(Count.LINKS_FROM_NO_ARTICLE);
          } else if (source == target) {
            task.count(Count.SELF_LINKS);
          } else {
            adjacency.add(source, target);
          }
        });
    try (RowWriter rows = task.write(Layout.LINKS)) {
      adjacency.forEach(
          (source, targets) -> {
            rows.write(source, targets);
            targets.forEach(target -> task.out.byKey(Kind.BACKLINK, target, source));
            task.out.byKey(Kind.LINKS_OUT, source, targets.size());
            task.receipt.add(Count.LINKS, targets.size());
          });
    }
    task.receipt.add(Count.REPEATED_LINKS, adjacency.size() - task.receipt.count(Count.LINKS));
  }

  /** Writes the backlinks and the pages, and sends each title on to its keys. */
  public static void writePages(Iterator<Parcel> pages, Iterator<Parcel> backlinks, Task task)
      throws IOException {
    LongLongHashMap linksOut = new LongLongHashMap();
    LongLongHashMap linksIn = writeBacklinks(backlinks, linksOut, task);
    SortedMap<Long, String> titles = new TreeMap<>();
    LongHashSet marked = new LongHashSet();
    pages.forEachRemaining(
        parcel -> {
          parcel.forEach(Kind.ARTICLE, (id, unused, title) -> titles.put(id, title.title()));
          parcel.forEach(Kind.DISAMBIGUATION, (id, unused, none) -> marked.add(id));
        });
    // Thousands of titles share any initials, so only the best known go by them.
    double wellKnown = Math.sqrt((double) titles.size() * task.parts);
    try (RowWriter rows = task.write(Layout.PAGES)) {
      for (Map.Entry<Long, String> article : titles.entrySet()) {
        long id = article.getKey();
        String title = article.getValue();
        Page page =
            new Page(
                id,
                title,
                marked.contains(id) || title.endsWith(" (disambiguation)"),
                linksIn.get(id),
                linksOut.get(id));
        rows.write(id, title, page.disambiguation(), page.linksIn(), page.linksOut());
        countPage(page, task);
        task.out.title(Name.Kind.TITLE, id, title);
        if (page.linksIn() >= wellKnown && !Keys.initials(title).isEmpty()) {
          task.out.name(Name.Kind.INITIALS, id, title);
        }
      }
    }
  }

  public static void writeNames(Iterator<Parcel> redirects, Iterator<Parcel> titles, Task task)
      throws IOException {
    record KeyedName(String key, Name name) {}
    List<KeyedName> names = new ArrayList<>();
    Name.Kind[] kinds = Name.Kind.values();
    Parcel.RowSink collect =
        (id, kind, text) -> {
          Name name = new Name(text.title(), kinds[(int) kind], id);
          names.add(new KeyedName(name.kind().key(name.text()), name));
        };
    Joins.each(redirects, Kind.NAME, collect);
    Joins.each(titles, Kind.NAME, collect);
    names.sort(
        Comparator.comparing(KeyedName::key)
            .thenComparing(
                KeyedName::name,
                Comparator.comparing(Name::kind)
                    .thenComparing(Name::text)
                    .thenComparingLong(Name::id)));
    try (RowWriter rows = task.write(Layout.NAMES)) {
      for (KeyedName keyed : names) {
        rows.write(
            keyed.key(), keyed.name().text(), keyed.name().kind().label(), keyed.name().id());
      }
    }
  }

  /** Gives the number of links to each page, and fills in the number from each. */
  private static LongLongHashMap writeBacklinks(
      Iterator<Parcel> parcels, LongLongHashMap linksOut, Task task) throws IOException {
    AdjacencyLists adjacency = new AdjacencyLists();
    parcels.forEachRemaining(
        parcel -> {
          parcel.forEach(Kind.BACKLINK, (target, source, unused) -> adjacency.add(target, source));
          parcel.forEach(Kind.LINKS_OUT, (id, count, unused) -> linksOut.put(id, count));
        });
    LongLongHashMap linksIn = new LongLongHashMap();
    try (RowWriter rows = task.write(Layout.BACKLINKS)) {
      adjacency.forEach(
          (target, sources) -> {
            rows.write(target, sources);
            linksIn.put(target, sources.size());
          });
    }
    return linksIn;
  }

  private static void countPage(Page page, Task task) {
    task.count(Count.ARTICLES);
    task.receipt.offer(page);
    if (page.disambiguation()) {
      task.count(Count.DISAMBIGUATION_PAGES);
    }
    if (page.title().contains("\ufffd")) {
      task.count(Count.TITLES_NOT_IN_UTF8);
    }
  }
}
