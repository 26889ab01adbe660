package dev.newsmill.similarity;

import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The cached answers for one index, by key. A key is all else that an answer depends on. Without
 * {@code --cache} it finds nothing and keeps nothing.
 */
final class AnswerCache {
  private static final int MAX_ANSWERS = 1000;

  private final Optional<Stash> store;
  private long hits;

  AnswerCache(Optional<Stash> store) {
    this.store = store;
  }

  /** How many answers were found. */
  long hits() {
    return hits;
  }

  <T> Optional<T> find(List<?> key, Class<T> type) throws IOException {
    return entry(key, type).map(Stash.Entry::value);
  }

  /** Keeps an answer as JSON. */
  void put(List<?> key, Object answer) throws IOException {
    put(key, answer, folder -> {});
  }

  Optional<Shelf> findFiles(List<?> key) throws IOException {
    return entry(key, Boolean.class).map(Stash.Entry::shelf);
  }

  /** Keeps an answer that is too large for JSON. In the stored format, its value is "true". */
  void putFiles(List<?> key, Consumer<Shelf> writer) throws IOException {
    put(key, true, writer);
  }

  private <T> Optional<Stash.Entry<T>> entry(List<?> key, Class<T> type) throws IOException {
    Optional<Stash.Entry<T>> entry =
        store.isEmpty() ? Optional.empty() : store.get().find(key, type);
    hits += entry.isPresent() ? 1 : 0;
    return entry;
  }

  private void put(List<?> key, Object value, Consumer<Shelf> writer) throws IOException {
    if (store.isPresent()) {
      try (Stash.NewEntry entry = store.get().create(key)) {
        writer.accept(entry.shelf());
        entry.commit(value);
      }
      store.get().keepLastUsed(MAX_ANSWERS);
    }
  }
}
