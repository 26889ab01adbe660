package dev.newsmill.similarity;

import dev.newsmill.corpus.ReaderVersion;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import dev.newsmill.text.TextRules;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's index lies: in an entry of the cache, or without {@code --cache} in the scratch
 * folder. Closing it deletes an entry that was left unfinished.
 */
final class IndexCache implements Closeable {
  private final Optional<Stash> store;
  private final List<?> key;
  private final int maxCorpora;
  private final ComputeContext compute;
  private Stash.@Nullable NewEntry newEntry;

  private IndexCache(Optional<Stash> store, List<?> key, int maxCorpora, ComputeContext compute) {
    this.store = store;
    this.key = key;
    this.maxCorpora = maxCorpora;
    this.compute = compute;
  }

  static IndexCache open(SimilaritySettings settings, List<String> stopWords, JobContext job)
      throws IOException {
    if (settings.cache().isEmpty()) {
      return new IndexCache(Optional.empty(), List.of(), 0, job.compute());
    }
    CacheFolder folder = CacheFolder.at(settings.cache().get(), job);
    Storage storage = job.storage();
    return new IndexCache(
        Optional.of(new Stash(new Shelf(folder.folder(), () -> storage))),
        List.of(
            folder.stateOfInputs(),
            settings.reading(),
            stopWords,
            ReaderVersion.CURRENT,
            TextRules.VERSION,
            Catalogue.Origin.INDEX_VERSION),
        settings.cachedCorpora(),
        job.compute());
  }

  /** The index of this input and these settings. Its warnings are given again. */
  Optional<Library> find() throws IOException {
    Optional<Stash.Entry<Catalogue>> entry =
        store.isEmpty() ? Optional.empty() : store.get().find(key, Catalogue.class);
    if (entry.isPresent()) {
      compute.note("The input is unchanged, so its vectors come from the cache.");
      entry.get().value().warnings().forEach(compute::warn);
    }
    return entry.map(found -> new Library(found.shelf(), found.value()));
  }

  /** Where to build the index. */
  Path newFolder() throws IOException {
    if (store.isEmpty()) {
      return compute.scratch();
    }
    newEntry = store.get().create(key);
    return newEntry.shelf().folder();
  }

  /** Lets later runs find the index that was built in {@link #newFolder}. */
  void put(Library index) throws IOException {
    if (newEntry == null) {
      return;
    }
    newEntry.commit(index.catalogue());
    Stash entries = store.orElseThrow();
    if (entries.values(Catalogue.class).stream().anyMatch(it -> !it.origin().isCurrent())) {
      compute.warn(
          "The cache has vectors that another version of newsmill made, by other rules for articles and words."
              + " They were not used: the input was read again, and the cache rebuilt.");
    }
    entries.keepLastUsed(maxCorpora);
  }

  AnswerCache answersOf(Library index) {
    return new AnswerCache(store.map(unused -> new Stash(index.shelf().child("answers"))));
  }

  @Override
  public void close() throws IOException {
    if (newEntry != null) {
      newEntry.close();
    }
  }
}
