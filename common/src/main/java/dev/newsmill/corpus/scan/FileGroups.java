package dev.newsmill.corpus.scan;

import dev.newsmill.report.Numbers;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** Something said of files, once for all the files that it is true of. Its size is bounded. */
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

  void add(T fact, String file) {
    add(fact, new Group(file, 1));
  }

  void add(FileGroups<T> later) {
    later.groups.forEach(this::add);
    ungrouped += later.ungrouped;
  }

  /** Each fact with its files, as in "a.csv and 2 more files". */
  Map<T, String> described() {
    Map<T, String> described = new LinkedHashMap<>();
    groups.forEach(
        (fact, group) ->
            described.put(
                fact,
                group.first()
                    + (group.files() == 1
                        ? ""
                        : " and " + Numbers.count(group.files() - 1, "more file"))));
    return described;
  }

  /** How many files had facts for which there was no room. */
  long ungrouped() {
    return ungrouped;
  }

  private void add(T fact, Group group) {
    if (groups.size() < MAX_GROUPS || groups.containsKey(fact)) {
      groups.merge(fact, group, Group::plus);
    } else {
      ungrouped += group.files();
    }
  }
}
