package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.corpus.columns.ColumnMapping;
import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks into a few files for mistakes, and deals all of them into batches of about one size. */
public final class Planner {
  private static final int MOST_FILES_TRIED = 20;
  private static final long SMALLEST_SHARE = 4 << 20;
  private static final int SHARES_WANTED = 16;

  /** Opening a file takes about as long as reading this many bytes. */
  private static final int OPENING_COST = 4 << 10;

  private final Storage storage;
  private final Scan scan;

  /** To open a remote or compressed SQLite file is to copy all of it, so none is opened twice. */
  private final Map<SourceFile, Optional<ColumnMapping>> splittable = new HashMap<>();

  public Planner(Storage storage, ReadOptions options) {
    this(storage, new Scan(options, "", DateRange.ALL));
  }

  @Internal
  public Planner(Storage storage, Scan scan) {
    this.storage = storage;
    this.scan = scan;
  }

  /** One task's part of some work. It does not depend on the cores, so results do not either. */
  public static long share(long total, long splitSize) {
    return Math.min(splitSize, Math.max(SMALLEST_SHARE, total / SHARES_WANTED));
  }

  /** Tries the first files that the user named, and the others until one holds articles. */
  public void check(List<SourceFile> files) {
    List<UserError> refusals = new ArrayList<>();
    boolean readable = false;
    for (SourceFile file : files.subList(0, Math.min(files.size(), MOST_FILES_TRIED))) {
      if (file.named() || !readable) {
        try {
          splittable.put(file, mappingForPieces(file));
          readable = true;
        } catch (IOException | RuntimeException e) {
          if (!(e instanceof NotArticles) || file.named()) {
            throw CheckedFile.failure(file, e);
          }
          splittable.put(file, Optional.empty());
          refusals.add(CheckedFile.failure(file, e));
        }
      }
    }
    if (refusals.size() == files.size()) {
      throw refusals.get(0);
    }
  }

  public List<Batch> batches(List<SourceFile> files, long splitSize) {
    long share =
        share(files.stream().mapToLong(file -> file.size() + OPENING_COST).sum(), splitSize);
    List<Batch> batches = new ArrayList<>();
    List<Piece> filling = new ArrayList<>();
    long room = 0;
    for (SourceFile file : files) {
      Optional<ColumnMapping> mapping =
          file.size() > 2 * share
              ? splittable.computeIfAbsent(file, this::tryMapping)
              : Optional.empty();
      if (mapping.isPresent()) {
        for (long start = 0; start < file.size(); start += share) {
          batches.add(new Batch(List.of(new Piece(file, start, start + share)), mapping.get()));
        }
        room = 0;
        continue;
      }
      if (room <= 0 || file.size() > share) {
        filling = new ArrayList<>();
        batches.add(new Batch(filling));
        room = share;
      }
      filling.add(Piece.whole(file));
      room -= file.size() + OPENING_COST;
    }
    return batches;
  }

  /** Empty if the file cannot be split. */
  private Optional<ColumnMapping> mappingForPieces(SourceFile file) throws IOException {
    Piece whole = Piece.whole(file);
    try (CheckedFile open =
        CheckedFile.of(OpenFile.of(storage, whole, scan.options()), whole, scan, null)) {
      return open.content().isSplittable() ? Optional.of(open.mapping()) : Optional.empty();
    }
  }

  private Optional<ColumnMapping> tryMapping(SourceFile file) {
    try {
      return mappingForPieces(file);
    } catch (NotArticles e) {
      return Optional.empty(); // Its task will count or refuse it.
    } catch (IOException | RuntimeException e) {
      throw CheckedFile.failure(file, e);
    }
  }
}
