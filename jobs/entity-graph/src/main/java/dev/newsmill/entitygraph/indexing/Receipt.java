package dev.newsmill.entitygraph.indexing;

import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The result of one indexing task: its counts and the files that it wrote. Another attempt at the
 * task has the same name and the same counts.
 */
@SuppressWarnings("EnumOrdinal") // An array, as it is added to for nearly every row.
public final class Receipt implements Serializable {
  /** How many of the most linked articles are kept for the report. */
  public static final int MOST_LINKED = 15;

  public static final Comparator<Page> BY_LINKS =
      Comparator.comparingLong(Page::linksIn).reversed().thenComparingLong(Page::id);

  private static final long serialVersionUID = 1L;

  private final String step;
  private final int part;
  private final long[] counts = new long[Count.values().length];
  private final TreeMap<String, String> files = new TreeMap<>();
  private final ArrayList<Page> mostLinked = new ArrayList<>();

  Receipt(String step, int part) {
    this.step = step;
    this.part = part;
  }

  public String task() {
    return step + " " + part;
  }

  public int part() {
    return part;
  }

  public long count(Count count) {
    return counts[count.ordinal()];
  }

  /** The name of the table's part in the work folder, if this task wrote it. */
  public Optional<String> file(Table table) {
    return Optional.ofNullable(files.get(table.name()));
  }

  public List<Page> mostLinked() {
    return mostLinked;
  }

  void add(Count count, long number) {
    counts[count.ordinal()] += number;
  }

  void wrote(Table table, String file) {
    files.put(table.name(), file);
  }

  void offer(Page page) {
    if (mostLinked.size() < MOST_LINKED
        || BY_LINKS.compare(page, mostLinked.get(MOST_LINKED - 1)) < 0) {
      mostLinked.add(page);
      mostLinked.sort(BY_LINKS);
      mostLinked.subList(Math.min(MOST_LINKED, mostLinked.size()), mostLinked.size()).clear();
    }
  }
}
