package dev.newsmill.entitygraph.index;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.newsmill.Internal;
import dev.newsmill.files.ReplacementMarker;
import dev.newsmill.files.Storage;
import dev.newsmill.table.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Looks up names, pages and links in a stored wiki index, in any process and without Spark. Ask
 * about many keys at once. A sink gets one answer at a time, in no fixed order.
 */
public final class Index {
  private final FileSystem fs;
  private final Path folder;
  private final Manifest manifest;

  /** Takes the ids of the articles that one article links with, in ascending order. */
  public interface LinkSink {
    void accept(long id, long[] others);
  }

  public Index(Storage storage, Path folder) throws IOException {
    this.folder = folder;
    fs = storage.of(folder);
    ReplacementMarker.requireWhole(fs, List.of(folder));
    manifest = Manifest.read(storage, folder);
  }

  public Path folder() {
    return folder;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Fails if one of the tables lacks a part file, which a look-up would only find out later. */
  @Internal
  public void requireParts(List<Table> tables) throws IOException {
    for (Table table : tables) {
      Path parts = new Path(folder, table.name());
      Set<String> present = new HashSet<>();
      if (fs.exists(parts)) {
        Arrays.stream(fs.listStatus(parts)).forEach(file -> present.add(file.getPath().getName()));
      }
      for (int part = 0; part < manifest.parts(); part++) {
        Path file = Layout.file(folder, table, part);
        if (!present.contains(file.getName())) {
          throw Manifest.damaged(file, new FileNotFoundException(file.toString()));
        }
      }
    }
  }

  /** The names under each of the {@link Keys} that has any. */
  public Map<String, List<Name>> names(Set<String> keys) throws IOException {
    Map<String, List<Name>> names = new ConcurrentHashMap<>();
    table(Layout.NAMES)
        .find(
            keys,
            row ->
                names
                    .computeIfAbsent(row.text(0), key -> new ArrayList<>())
                    .add(
                        new Name(
                            row.text(1),
                            Name.Kind.valueOf(row.text(2).toUpperCase(Locale.ROOT)),
                            row.number(3))));
    return names;
  }

  public Map<Long, Page> pages(long[] ids) throws IOException {
    Map<Long, Page> pages = new HashMap<>();
    pages(ids, page -> pages.put(page.id(), page));
    return pages;
  }

  public void pages(long[] ids, Consumer<Page> sink) throws IOException {
    Object lock = new Object();
    table(Layout.PAGES)
        .find(
            ids,
            row -> {
              Page page =
                  new Page(row.number(0), row.text(1), row.isTrue(2), row.number(3), row.number(4));
              synchronized (lock) {
                sink.accept(page);
              }
            });
  }

  /** Where each article links to, if anywhere. */
  public void links(long[] ids, LinkSink sink) throws IOException {
    lists(Layout.LINKS, ids, sink);
  }

  /** What links to each article, if anything. */
  public void backlinks(long[] ids, LinkSink sink) throws IOException {
    lists(Layout.BACKLINKS, ids, sink);
  }

  /** The links that stay among some articles. */
  public Links linksAmong(long[] ids) throws IOException {
    LongHashSet among = LongHashSet.from(ids);
    LongObjectHashMap<long[]> targets = new LongObjectHashMap<>();
    links(ids, (id, all) -> targets.put(id, Arrays.stream(all).filter(among::contains).toArray()));
    return new Links(targets);
  }

  private void lists(Table table, long[] ids, LinkSink sink) throws IOException {
    Object lock = new Object();
    table(table)
        .find(
            ids,
            row -> {
              long[] others = row.numbers(1);
              synchronized (lock) {
                sink.accept(row.number(0), others);
              }
            });
  }

  private SortedTable table(Table table) {
    return new SortedTable(fs, folder, table, manifest.parts());
  }
}
