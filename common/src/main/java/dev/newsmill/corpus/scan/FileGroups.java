package dev.newsmill.corpus.scan;

import dev.newsmill.report.Numbers;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Groups files by a value, such as a layout or a warning, so that each is reported once. Its size
 * is bounded.
 */
final class FileGroups<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_GROUPS = 8;

  private record Group(String first, long files) implements Serializable {
    Group plus(Group later) {
      return new Group(first, files + later.files);
    }
  }

  private final LinkedHashMap<T, Group> groups = new LinkedHashMap<>();
  private long ungrouped;

  void add(T value, String file) {
    add(value, new Group(file, 1));
  }

  void add(FileGroups<T> later) {
    later.groups.forEach(this::add);
    ungrouped += later.ungrouped;
  }

  /** Each value with its files, as in "a.csv and 2 more files". */
  Map<T, String> described() {
    Map<T, String> described = new LinkedHashMap<>();
    groups.forEach(
        (value, group) ->
            described.put(
                value,
                group.first()
                    + (group.files() == 1
                        ? ""
                        : " and " + Numbers.count(group.files() - 1, "more file"))));
    return described;
  }

  /** How many files had values for which there was no room. */
  long ungrouped() {
    return ungrouped;
  }

  private void add(T value, Group group) {
    if (groups.size() < MAX_GROUPS || groups.containsKey(value)) {
      groups.merge(value, group, Group::plus);
    } else {
      ungrouped += group.files();
    }
  }
}
