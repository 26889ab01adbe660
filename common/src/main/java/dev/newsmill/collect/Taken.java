package dev.newsmill.collect;

import dev.newsmill.collect.store.Journal;
import java.io.IOException;
import java.util.List;

/**
 * Checkpoint of the ids that count towards --max-articles in one unfinished listing or search. They
 * are kept apart from its bookmark, so that each page writes only its own.
 */
public final class Taken {
  private final Journal<Boolean> journal;
  private final String prefix;

  Taken(Journal<Boolean> journal, String name) {
    this.journal = journal;
    prefix = name + "/";
  }

  /** Comes before the bookmark moves on: to read a page again does no harm. */
  public void commit() throws IOException {
    journal.commit();
  }

  public void clear() throws IOException {
    ids().forEach(id -> journal.remove(prefix + id));
    journal.commit();
  }

  List<String> ids() {
    return journal.all().keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()))
        .toList();
  }

  void add(String id) {
    journal.put(prefix + id, true);
  }
}
