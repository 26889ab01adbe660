package dev.newsmill.similarity;

import dev.newsmill.corpus.ReaderVersion;
import dev.newsmill.corpus.Texts;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import dev.newsmill.text.TextRules;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** One run's library, with the means to work on its blocks and to keep the answers. */
final class Workshop {
  /** Up to this many words, the driver has searched them before Spark could have started. */
  private static final long DRIVER_WORDS = 50_000_000;

  /** In weights of vectors, of 8 bytes each. */
  private static final long HELD_BY_A_TASK = 20_000_000;

  private static final int ANSWERS_KEPT = 1000;

  private final JobContext context;
  private final Library library;
  private final Stash answers;
  private final boolean libraryReused;
  private long answersReused;
  private @Nullable Broadcast<Library> shipped;

  private Workshop(JobContext context, Stash.Entry<Catalogue> entry) {
    this.context = context;
    library = new Library(entry.shelf(), entry.value());
    answers = new Stash(entry.shelf().child("answers"));
    libraryReused = entry.reused();
  }

  /** Takes the library from the cache, or reads the input to make it. */
  static Workshop open(SimilaritySettings settings, JobContext context) throws IOException {
    Storage storage = context.storage();
    List<String> stopWords = Texts.stopWords(settings.text(), context.compute());
    Optional<Cache> cache =
        settings.cache().isEmpty()
            ? Optional.empty()
            : Optional.of(Cache.at(settings.cache().get(), context));
    Stash stash =
        new Stash(new Shelf(cache.map(Cache::folder).orElse(context.workFolder()), () -> storage));
    String inputs = cache.isEmpty() ? "" : cache.get().stateOfInputs();
    Stash.Entry<Catalogue> entry =
        stash.obtain(
            List.of(
                inputs, settings.reading(), stopWords, ReaderVersion.CURRENT, TextRules.VERSION),
            Catalogue.class,
            shelf -> Stocking.run(settings, stopWords, forTasks(shelf, context), context));
    if (entry.reused()) {
      context.note("The input is unchanged, so its vectors come from the cache.");
      entry.value().warnings().forEach(context::warn);
    } else {
      if (stash.values(Catalogue.class).stream().anyMatch(it -> !it.origin().isCurrent())) {
        context.warn(
            "The cache has vectors that another version of newsmill made, by other rules for articles and words."
                + " They were not used: the input was read again, and the cache rebuilt.");
      }
      stash.keepLastUsed(settings.cachedCorpora());
    }
    return new Workshop(context, entry);
  }

  JobContext context() {
    return context;
  }

  Library library() {
    return library;
  }

  Layout layout() {
    return library.layout();
  }

  /** The answer to a question, which is worked out unless the cache has it. */
  <T> Stash.Entry<T> answer(
      List<?> question, Class<T> type, FailableFunction<Shelf, T, IOException> work)
      throws IOException {
    Stash.Entry<T> entry = answers.obtain(question, type, work);
    if (entry.reused()) {
      answersReused++;
    } else {
      answers.keepLastUsed(ANSWERS_KEPT);
    }
    return entry;
  }

  /** A shelf that can travel in a task. */
  Shelf forTasks(Shelf shelf) {
    return forTasks(shelf, context);
  }

  private static Shelf forTasks(Shelf shelf, JobContext context) {
    return new Shelf(shelf.folder(), context.taskStorage()::get);
  }

  Broadcast<Library> shipped() {
    if (shipped == null) {
      shipped =
          context.spark().broadcast(new Library(forTasks(library.shelf()), library.catalogue()));
    }
    return shipped;
  }

  /** A task for each input. */
  <I, T> JavaRDD<T> each(List<I> inputs, Function2<Library, I, T> task) {
    Broadcast<Library> shared = shipped();
    return context
        .spark()
        .parallelize(inputs, inputs.size())
        .map(input -> task.call(shared.value(), input));
  }

  <T> JavaRDD<T> eachBlock(Function2<Library, Integer, T> task) {
    return each(IntStream.range(0, layout().blocks()).boxed().toList(), task);
  }

  /** A small result of a quick look at each block, in their order. */
  <T> List<T> ask(String label, Function2<Library, Integer, T> task) {
    if (library.catalogue().words() > DRIVER_WORDS) {
      return context.step(label, layout().blocks(), eachBlock(task)::collect);
    }
    return IntStream.range(0, layout().blocks())
        .mapToObj(block -> Failable.call(() -> task.call(library, block)))
        .toList();
  }

  /** Runs of blocks for tasks that hold {@code perArticle} neighbours of each of their articles. */
  List<Layout.Run> runs(int perArticle) {
    long held = library.catalogue().weights() + 2L * layout().articles() * perArticle;
    int cores = context.spark().defaultParallelism();
    return layout().runs((held / HELD_BY_A_TASK / cores + 1) * cores);
  }

  Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>(library.catalogue().counts());
    counts.put("terms", (long) library.catalogue().terms());
    counts.put("articles_from_cache", libraryReused ? layout().articles() : 0L);
    counts.put("answers_from_cache", answersReused);
    return counts;
  }
}
