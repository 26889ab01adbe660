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

/**
 * Split planner: validates a few files early, and groups all files into batches of similar size.
 */
public final class Planner {
  private static final int MAX_FILES_TRIED = 20;
  private static final long MIN_BATCH_BYTES = 4 << 20;
  private static final int TARGET_BATCHES = 16;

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

  /** The size of one task's input. It does not depend on the cores, so results do not either. */
  public static long share(long total, long splitSize) {
    return Math.min(splitSize, Math.max(MIN_BATCH_BYTES, total / TARGET_BATCHES));
  }

  /** Tries the first files that the user named, and the others until one holds articles. */
  public void check(List<SourceFile> files) {
    List<UserError> errors = new ArrayList<>();
    boolean readable = false;
    for (SourceFile file : files.subList(0, Math.min(files.size(), MAX_FILES_TRIED))) {
      if (file.named() || !readable) {
        try {
          splittable.put(file, mappingForPieces(file));
          readable = true;
        } catch (IOException | RuntimeException e) {
          if (!(e instanceof NotArticles) || file.named()) {
            throw CheckedFile.failure(file, e);
          }
          splittable.put(file, Optional.empty());
          errors.add(CheckedFile.failure(file, e));
        }
      }
    }
    if (errors.size() == files.size()) {
      throw errors.get(0);
    }
  }

  public List<Batch> batches(List<SourceFile> files, long splitSize) {
    long share =
        share(files.stream().mapToLong(file -> file.size() + OPENING_COST).sum(), splitSize);
    List<Batch> batches = new ArrayList<>();
    List<Piece> current = new ArrayList<>();
    long bytesLeft = 0;
    for (SourceFile file : files) {
      Optional<ColumnMapping> mapping =
          file.size() > 2 * share
              ? splittable.computeIfAbsent(file, this::tryMapping)
              : Optional.empty();
      if (mapping.isPresent()) {
        for (long start = 0; start < file.size(); start += share) {
          batches.add(new Batch(List.of(new Piece(file, start, start + share)), mapping.get()));
        }
        bytesLeft = 0;
        continue;
      }
      if (bytesLeft <= 0 || file.size() > share) {
        current = new ArrayList<>();
        batches.add(new Batch(current));
        bytesLeft = share;
      }
      current.add(Piece.whole(file));
      bytesLeft -= file.size() + OPENING_COST;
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
