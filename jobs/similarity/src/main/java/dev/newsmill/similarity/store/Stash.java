package dev.newsmill.similarity.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * A cache of results by key. Each entry is a folder with a unique name, and counts only once its
 * receipt is written, so runs can share a cache without locks or renames.
 */
public record Stash(Shelf root) {
  /** The version of all that is stored: the receipts, their values, and the packed files. */
  public static final int FORMAT = 1;

  private static final String RECEIPT = "receipt.json";
  private static final String USED = "_used";
  private static final Pattern ENTRY = Pattern.compile("v\\d+-\\p{XDigit}{32}-[-\\p{XDigit}]{36}");
  private static final Duration ABANDONED = Duration.ofDays(7);

  /**
   * A result, and the shelf with its files.
   *
   * @param reused whether an earlier run made it
   */
  public record Entry<T>(T value, Shelf shelf, boolean reused) {}

  private record Receipt(int format, Map<String, Long> files, JsonNode value) {}

  /** An entry that is being written. Closing it without a commit deletes it. */
  @Internal
  public static final class NewEntry implements Closeable {
    private final Shelf shelf;
    private boolean committed;

    private NewEntry(Shelf shelf) {
      this.shelf = shelf;
    }

    public Shelf shelf() {
      return shelf;
    }

    /** Writes the receipt, from when on the entry can be found. */
    public void commit(Object value) throws IOException {
      Receipt receipt = new Receipt(FORMAT, files(shelf), Json.MAPPER.valueToTree(value));
      try (OutputStream out = shelf.fs().create(new Path(shelf.folder(), RECEIPT))) {
        Json.MAPPER.writeValue(out, receipt);
      }
      committed = true;
    }

    @Override
    public void close() throws IOException {
      if (!committed) {
        shelf.fs().delete(shelf.folder(), true);
      }
    }
  }

  /** The result for a key, which is all that it depends on. */
  @Internal
  public <T> Optional<Entry<T>> find(List<?> key, Class<T> type) throws IOException {
    String prefix = prefix(key);
    for (Shelf shelf : entries()) {
      Optional<Entry<T>> found =
          shelf.folder().getName().startsWith(prefix) ? open(shelf, type) : Optional.empty();
      if (found.isPresent()) {
        markUsed(shelf);
        return found;
      }
    }
    return Optional.empty();
  }

  @Internal
  public NewEntry create(List<?> key) throws IOException {
    Shelf shelf = root.child(prefix(key) + UUID.randomUUID());
    if (!root.fs().mkdirs(shelf.folder())) {
      throw new UserError(
          "Cannot make a folder in %s. Check the permissions."
              .formatted(Storage.display(root.folder())));
    }
    return new NewEntry(shelf);
  }

  /**
   * The result for a key, which is made if it is missing.
   *
   * @deprecated The job computes outside the cache, with {@link #find} and {@link #create}.
   */
  @Deprecated
  public <T> Entry<T> obtain(
      List<?> key, Class<T> type, FailableFunction<Shelf, T, IOException> maker)
      throws IOException {
    Optional<Entry<T>> found = find(key, type);
    if (found.isPresent()) {
      return found.get();
    }
    try (NewEntry entry = create(key)) {
      T value = maker.apply(entry.shelf());
      entry.commit(value);
      return new Entry<>(value, entry.shelf(), false);
    }
  }

  private static String prefix(List<?> key) {
    return "v" + FORMAT + "-" + Digests.id(Json.of(key)) + "-";
  }

  /** The values of all finished entries, whatever their keys. */
  @Internal
  public <T> List<T> values(Class<T> type) throws IOException {
    List<T> values = new ArrayList<>();
    for (Shelf shelf : entries()) {
      open(shelf, type).ifPresent(entry -> values.add(entry.value()));
    }
    return values;
  }

  private static void markUsed(Shelf shelf) {
    try {
      // An object store cannot set a file's time.
      shelf.fs().create(new Path(shelf.folder(), USED), true).close();
    } catch (IOException readOnly) {
      // Another user's entry serves all the same.
    }
  }

  /** Empty unless the entry is finished, and still has all its files at their full size. */
  public static <T> Optional<Entry<T>> open(Shelf shelf, Class<T> type) throws IOException {
    try (InputStream in = shelf.fs().open(new Path(shelf.folder(), RECEIPT))) {
      Receipt receipt = Json.MAPPER.readValue(in, Receipt.class);
      return receipt.format() == FORMAT
              && files(shelf).entrySet().containsAll(receipt.files().entrySet())
          ? Optional.of(new Entry<>(Json.MAPPER.treeToValue(receipt.value(), type), shelf, true))
          : Optional.empty();
    } catch (FileNotFoundException | JsonProcessingException unfinished) {
      return Optional.empty();
    }
  }

  /** Whether a file belongs to an entry of any stash. */
  public static boolean holds(Path file) {
    return ENTRY.matcher(file.getParent().getName()).matches();
  }

  /** Deletes all but the entries that were used last, and what killed runs left long ago. */
  public void keepLastUsed(int count) throws IOException {
    Map<Path, Long> finished = new HashMap<>();
    for (Shelf shelf : entries()) {
      List<FileStatus> files = list(shelf.folder()).stream().filter(FileStatus::isFile).toList();
      // By its files, since an object store's folders have no time.
      long used =
          files.stream().mapToLong(FileStatus::getModificationTime).max().orElse(Long.MAX_VALUE);
      if (files.stream().anyMatch(file -> file.getPath().getName().equals(RECEIPT))) {
        finished.put(shelf.folder(), used);
      } else if (used < Instant.now().minus(ABANDONED).toEpochMilli()) {
        root.fs().delete(shelf.folder(), true);
      }
    }
    Comparator<Path> lastUsedFirst = Comparator.<Path, Long>comparing(finished::get).reversed();
    for (Path entry : finished.keySet().stream().sorted(lastUsedFirst).skip(count).toList()) {
      root.fs().delete(entry, true);
    }
  }

  private List<FileStatus> list(Path folder) throws IOException {
    try {
      return List.of(root.fs().listStatus(folder));
    } catch (FileNotFoundException missingOrJustDeleted) {
      return List.of();
    }
  }

  private List<Shelf> entries() throws IOException {
    return list(root.folder()).stream()
        .map(status -> status.getPath().getName())
        .filter(ENTRY.asMatchPredicate())
        .sorted()
        .map(root::child)
        .toList();
  }

  private static Map<String, Long> files(Shelf shelf) throws IOException {
    Map<String, Long> files = new TreeMap<>();
    for (FileStatus file : shelf.fs().listStatus(shelf.folder())) {
      if (file.isFile() && !InputFiles.isHidden(file.getPath())) {
        files.put(file.getPath().getName(), file.getLen());
      }
    }
    return files;
  }
}
