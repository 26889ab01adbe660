package dev.newsmill.collect.store;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The articles table of a growing output. Its files are the only record of what is stored. */
public final class ArticleStore {
  /** How many files a merge must save to be worth it: at the end of a run, and in its course. */
  private static final int WORTH_MERGING_AT_END = 8;

  private static final int WORTH_MERGING_MIDWAY = 128;

  /** Bodies wait in a journal up to this number, as each must otherwise rewrite a whole file. */
  private static final int MOST_WAITING_BODIES = 2000;

  private static final int FILES_READ_AT_ONCE = 32;

  private final StoreSettings settings;
  private final PartFiles files;
  private final Journal<Article> bodies;
  private final Set<UUID> ids = new HashSet<>();
  private final Map<Part, Tally> tallies = new HashMap<>();

  private ArticleStore(GrowingFolder output, StoreSettings settings) throws IOException {
    this.settings = settings;
    files = new PartFiles(output);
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
    return ids.contains(PartIndex.compact(id));
  }

  /** Commits a batch of articles, all of them new. */
  public void add(List<Article> articles) throws IOException {
    if (articles.isEmpty()) {
      return;
    }
    requireRoomFor(articles.size());
    Part part = files.next(settings.format());
    tallies.put(
        part,
        files.write(
            part,
            sink -> {
              for (Article article : articles) {
                sink.accept(article);
              }
            }));
    articles.forEach(article -> ids.add(PartIndex.compact(article.id())));
    merge(WORTH_MERGING_MIDWAY);
  }

  /** Commits what was read from the pages of stored articles that had no body. */
  public void addBodies(List<Article> pages) throws IOException {
    pages.forEach(page -> bodies.put(page.id(), page));
    bodies.commit();
    if (bodies.all().size() >= MOST_WAITING_BODIES) {
      applyBodies();
    }
  }

  public void forEachWithoutBody(Consumer<Article> action) throws IOException {
    for (Part part : lackingBodies()) {
      files.read(
          part,
          article -> {
            if (article.body() == null && bodies.get(article.id()).isEmpty()) {
              action.accept(article);
            }
          });
    }
  }

  /** Leaves the table complete and in few files, and tells what is in it. */
  public Tally tidy() throws IOException {
    applyBodies();
    merge(WORTH_MERGING_AT_END);
    if (files.all().isEmpty()) {
      // Readers take the columns from a file, so even an empty table needs one.
      Part empty = files.next(settings.format());
      tallies.put(empty, files.write(empty, sink -> {}));
    }
    files.deleteRetiredBefore(Instant.now().minus(settings.keepRetired()));
    Tally total = new Tally();
    tallies.values().forEach(total::add);
    return total;
  }

  private void index(PartIndex.Reader reader) {
    List<Part> parts = files.all();
    for (int from = 0; from < parts.size(); from += FILES_READ_AT_ONCE) {
      List<Part> some = parts.subList(from, Math.min(parts.size(), from + FILES_READ_AT_ONCE));
      List<PartIndex> indexes =
          reader.read(some.stream().map(part -> files.path(part).toUri()).toList());
      for (int i = 0; i < some.size(); i++) {
        requireRoomFor(indexes.get(i).ids().size());
        ids.addAll(indexes.get(i).ids());
        tallies.put(some.get(i), indexes.get(i).tally());
      }
    }
  }

  private void requireOneFormat() throws IOException {
    for (Part part : files.all()) {
      if (part.format() != settings.format()) {
        if (!ids.isEmpty()) {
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
    if ((long) ids.size() + more > settings.mostArticles()) {
      throw new UserError(
          ("The output would hold more than %s, whose ids the driver must keep. Go on in a new"
                  + " --output, or raise max-stored-articles, and spark.driver-memory by 100 MB for each million.")
              .formatted(Numbers.count(settings.mostArticles(), "article")));
    }
  }

  private void merge(int worthwhile) throws IOException {
    List<List<Part>> runs = files.mergeable(settings.partBytes());
    if (runs.stream().mapToInt(run -> run.size() - 1).sum() >= worthwhile) {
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
    for (Part part : lackingBodies()) {
      AtomicBoolean gains = new AtomicBoolean();
      files.read(
          part, article -> gains.compareAndSet(false, !complete.apply(article).equals(article)));
      if (gains.get()) {
        rewrite(List.of(part), complete);
      }
    }
    List.copyOf(bodies.all().keySet()).forEach(bodies::remove);
    bodies.commit();
  }

  private List<Part> lackingBodies() {
    return files.all().stream()
        .filter(part -> requireNonNull(tallies.get(part)).withoutBody() > 0)
        .toList();
  }

  private void rewrite(List<Part> old, UnaryOperator<Article> change) throws IOException {
    Part part = Part.replacing(old);
    tallies.put(
        part,
        files.write(
            part,
            sink -> {
              for (Part source : old) {
                files.read(source, article -> sink.accept(change.apply(article)));
              }
            }));
    for (Part replaced : old) {
      retire(replaced);
    }
  }

  private void retire(Part part) throws IOException {
    files.retire(part);
    tallies.remove(part);
  }
}
