package dev.newsmill.collect.store;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Append-only store for a collector's articles table, with lookup by id and compaction of small
 * files. Its files are the only record of what is stored.
 */
public final class ArticleStore {
  /** How many files a merge must save to be worth it: at the end of a run, and in its course. */
  private static final int MIN_FILES_SAVED_AT_END = 8;

  private static final int MIN_FILES_SAVED_MIDWAY = 128;

  /** Bodies wait in a journal up to this number, as each must otherwise rewrite a whole file. */
  private static final int MAX_WAITING_BODIES = 2000;

  private static final int FILES_READ_AT_ONCE = 32;

  private static final Table ALL_BUT_BODY = Article.TABLE.only(name -> !name.equals("body"));

  private final StoreSettings settings;
  private final PartFiles files;
  private final Journal<Article> bodies;
  private final IndexFiles indexFiles;
  private final Map<Part, PartIndex> indexes = new HashMap<>();

  private ArticleStore(GrowingFolder output, StoreSettings settings) throws IOException {
    this.settings = settings;
    files = new PartFiles(output);
    indexFiles = new IndexFiles(output, files);
    bodies = Journal.open(output, "bodies", Article.class);
  }

  public static ArticleStore open(
      GrowingFolder output, StoreSettings settings, PartIndex.Reader reader) throws IOException {
    ArticleStore store = new ArticleStore(output, settings);
    store.index(reader);
    store.requireOneFormat();
    store.applyBodies();
    return store;
  }

  public boolean has(String id) {
    UUID digest = SortedIds.digest(id);
    return indexes.values().stream().anyMatch(index -> index.ids().contains(digest));
  }

  /** Whether the article is stored, and its body is neither stored nor waiting to be. */
  @Internal
  public boolean lacksBody(String id) {
    UUID digest = SortedIds.digest(id);
    return bodies.get(id).isEmpty()
        && indexes.values().stream().anyMatch(index -> index.withoutBody().contains(digest));
  }

  /** Commits a batch of articles, all of them new. */
  public void add(List<Article> articles) throws IOException {
    if (articles.isEmpty()) {
      return;
    }
    requireRoomFor(articles.size());
    Part part = files.next(settings.format());
    indexes.put(
        part,
        files.write(
            part,
            sink -> {
              for (Article article : articles) {
                sink.accept(article);
              }
            }));
    merge(MIN_FILES_SAVED_MIDWAY);
  }

  /** Commits what was read from the pages of stored articles that had no body. */
  public void addBodies(List<Article> pages) throws IOException {
    pages.forEach(page -> bodies.put(page.id(), page));
    bodies.commit();
    if (bodies.all().size() >= MAX_WAITING_BODIES) {
      applyBodies();
    }
  }

  public void forEachWithoutBody(Consumer<Article> action) throws IOException {
    forEachWithoutBody(DateRange.ALL, action);
  }

  /** Only those within some dates, and those that have none. */
  @Internal
  public void forEachWithoutBody(DateRange dates, Consumer<Article> action) throws IOException {
    for (Part part : files.all()) {
      PartIndex index = indexOf(part);
      if (index.mayLackBodiesIn(dates)) {
        files.read(
            part,
            ALL_BUT_BODY,
            article -> {
              if ((article.published() == null || dates.contains(article.published()))
                  && index.withoutBody().contains(SortedIds.digest(article.id()))
                  && bodies.get(article.id()).isEmpty()) {
                action.accept(article);
              }
            });
      }
    }
  }

  /** Applies the waiting bodies, compacts the files, and returns the table's statistics. */
  public Tally tidy() throws IOException {
    applyBodies();
    merge(MIN_FILES_SAVED_AT_END);
    if (files.all().isEmpty()) {
      // Readers take the columns from a file, so even an empty table needs one.
      Part empty = files.next(settings.format());
      indexes.put(empty, files.write(empty, sink -> {}));
    }
    files.deleteRetiredBefore(Instant.now().minus(settings.keepRetired()));
    indexFiles.save(indexes);
    Tally total = new Tally();
    indexes.values().forEach(index -> total.add(index.tally()));
    return total;
  }

  private void index(PartIndex.Reader reader) {
    List<Part> unknown = new ArrayList<>();
    for (Part part : files.all()) {
      indexFiles
          .load(part)
          .ifPresentOrElse(index -> addIndex(part, index), () -> unknown.add(part));
    }
    for (int from = 0; from < unknown.size(); from += FILES_READ_AT_ONCE) {
      List<Part> some = unknown.subList(from, Math.min(unknown.size(), from + FILES_READ_AT_ONCE));
      List<PartIndex> read =
          reader.read(some.stream().map(part -> files.path(part).toUri()).toList());
      for (int i = 0; i < some.size(); i++) {
        addIndex(some.get(i), read.get(i));
      }
    }
  }

  private void addIndex(Part part, PartIndex index) {
    requireRoomFor(index.ids().size());
    indexes.put(part, index);
  }

  private PartIndex indexOf(Part part) {
    return requireNonNull(indexes.get(part));
  }

  private long size() {
    return indexes.values().stream().mapToLong(index -> index.ids().size()).sum();
  }

  private void requireOneFormat() throws IOException {
    for (Part part : files.all()) {
      if (part.format() != settings.format()) {
        if (size() > 0) {
          String format = part.format().name().toLowerCase(Locale.ROOT);
          throw new UserError(
              "The output holds its articles as %s. Add --format %s, or name another --output."
                  .formatted(format, format));
        }
        retire(part);
      }
    }
  }

  private void requireRoomFor(int more) {
    if (size() + more > settings.mostArticles()) {
      throw new UserError(
          ("The output would hold more than %s, whose ids the driver must keep. Go on in a new"
                  + " --output, or raise max-stored-articles, and spark.driver-memory by 40 MB for each million.")
              .formatted(Numbers.count(settings.mostArticles(), "article")));
    }
  }

  private void merge(int minFilesSaved) throws IOException {
    List<List<Part>> runs = files.mergeable(settings.partBytes());
    if (runs.stream().mapToInt(run -> run.size() - 1).sum() >= minFilesSaved) {
      for (List<Part> run : runs) {
        rewrite(run, article -> article);
      }
    }
  }

  private void applyBodies() throws IOException {
    if (bodies.all().isEmpty()) {
      return;
    }
    UnaryOperator<Article> complete =
        article ->
            bodies
                .get(article.id())
                .filter(page -> article.body() == null)
                .map(article::completedBy)
                .orElse(article);
    List<UUID> waiting = bodies.all().keySet().stream().map(SortedIds::digest).toList();
    for (Part part : files.all()) {
      if (waiting.stream().anyMatch(indexOf(part).withoutBody()::contains)) {
        rewrite(List.of(part), complete);
      }
    }
    List.copyOf(bodies.all().keySet()).forEach(bodies::remove);
    bodies.commit();
  }

  private void rewrite(List<Part> old, UnaryOperator<Article> change) throws IOException {
    Part part = Part.replacing(old);
    indexes.put(
        part,
        files.write(
            part,
            sink -> {
              for (Part source : old) {
                files.read(source, Article.TABLE, article -> sink.accept(change.apply(article)));
              }
            }));
    for (Part replaced : old) {
      retire(replaced);
    }
  }

  private void retire(Part part) throws IOException {
    files.retire(part);
    indexes.remove(part);
  }
}
