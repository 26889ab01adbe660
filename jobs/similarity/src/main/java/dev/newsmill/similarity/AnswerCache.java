package dev.newsmill.similarity;

import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.function.FailableConsumer;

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

  /** The part of a key that says how pairs are scored. */
  static List<?> scoring(Library index) {
    return index
        .embeddings()
        .<List<?>>map(it -> List.of(it.model(), it.weight()))
        .orElse(List.of());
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
  void putFiles(List<?> key, FailableConsumer<Shelf, IOException> writer) throws IOException {
    put(key, true, writer);
  }

  /**
   * The folder with the files of a key, which are made if they are missing: in the cache, or else
   * in {@code scratch}.
   */
  Shelf files(List<?> key, Shelf scratch, FailableConsumer<Shelf, IOException> writer)
      throws IOException {
    if (store.isEmpty()) {
      writer.accept(scratch);
      return scratch;
    }
    Optional<Shelf> found = findFiles(key);
    return found.isPresent() ? found.get() : put(key, true, writer).orElseThrow();
  }

  private <T> Optional<Stash.Entry<T>> entry(List<?> key, Class<T> type) throws IOException {
    Optional<Stash.Entry<T>> entry =
        store.isEmpty() ? Optional.empty() : store.get().find(key, type);
    hits += entry.isPresent() ? 1 : 0;
    return entry;
  }

  private Optional<Shelf> put(
      List<?> key, Object value, FailableConsumer<Shelf, IOException> writer) throws IOException {
    if (store.isEmpty()) {
      return Optional.empty();
    }
    try (Stash.NewEntry entry = store.get().create(key)) {
      writer.accept(entry.shelf());
      entry.commit(value);
      store.get().keepLastUsed(MAX_ANSWERS);
      return Optional.of(entry.shelf());
    }
  }
}
