package dev.newsmill.corpus.scan;

import static java.util.Objects.requireNonNull;

import dev.newsmill.corpus.archive.Archive;
import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Opens the files of a batch in turn, and those in its archives as if they lay in folders. */
final class FileQueue implements Closeable {
  /** An archive that is being read, and its entries that are still to come. */
  private record OpenArchive(
      CheckedFile file,
      Archive archive,
      Deque<SourceFile> waiting,
      Map<SourceFile, Archive.Entry> entries,
      Set<String> neighbors) {}

  private static final Pattern HIDDEN_DATA =
      Pattern.compile("(?i)_.*\\.(?:txt|csv|tsv|html?|xlsx|rtf|pdf)");

  private final Storage storage;
  private final Scan scan;
  private final Batch batch;
  private final Tally tally;
  private final ReadLimit limit;
  private final Deque<Piece> pieces;
  private final Deque<OpenArchive> archives = new ArrayDeque<>();

  FileQueue(Storage storage, Scan scan, Batch batch, Tally tally, ReadLimit limit) {
    this.storage = storage;
    this.scan = scan;
    this.batch = batch;
    this.tally = tally;
    this.limit = limit;
    pieces = new ArrayDeque<>(batch.pieces());
  }

  /** The next file that holds articles, which the caller closes first; null after the last. */
  @Nullable CheckedFile next() {
    while (!archives.isEmpty() || !pieces.isEmpty()) {
      OpenArchive archive = archives.peek();
      SourceFile file =
          archive == null
              ? pieces.element().file()
              : Objects.requireNonNullElse(archive.waiting().peek(), archive.file().source());
      try {
        CheckedFile opened = archive == null ? open(pieces.remove()) : openNextEntry(archive);
        if (opened != null && opened.content().archive().isEmpty()) {
          return opened;
        }
        if (opened != null) {
          Set<String> neighbors = new HashSet<>();
          archives.push(
              new OpenArchive(
                  opened,
                  opened.content().archive().orElseThrow(),
                  new ArrayDeque<>(),
                  new HashMap<>(),
                  neighbors));
          if (archive == null && !file.named()) {
            Stream.of(storage.of(file.path()).listStatus(file.path().getParent()))
                .forEach(status -> neighbors.add(status.getPath().getName()));
          }
        }
      } catch (IOException | RuntimeException e) { // Parquet reports damage unchecked.
        if (!(e instanceof NotArticles) || file.named()) {
          throw CheckedFile.failure(file, e);
        }
        tally.skip(file.name(), String.valueOf(e.getMessage()));
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    while (!archives.isEmpty()) {
      archives.pop().file().close();
    }
  }

  private CheckedFile open(Piece piece) throws IOException {
    return CheckedFile.of(
        OpenFile.of(storage, piece, scan.options()), piece, scan, batch.mapping());
  }

  /** Null where it has only listed more entries, or found that there are none. */
  private @Nullable CheckedFile openNextEntry(OpenArchive from) throws IOException {
    SourceFile file = from.waiting().poll();
    if (file == null) {
      list(from);
      return null;
    }
    Archive.Entry entry = requireNonNull(from.entries().remove(file));
    if (isUnpackedBeside(from, entry)) {
      throw new NotArticles("it also lies unpacked beside its archive.");
    }
    return CheckedFile.of(from.file().content().entry(entry, file), Piece.whole(file), scan, null);
  }

  private void list(OpenArchive open) throws IOException {
    List<Archive.Entry> entries = open.archive().nextEntries(limit.entries(), limit.spillBytes());
    if (entries.isEmpty()) {
      archives.pop().file().close();
      return;
    }
    SourceFile archive = open.file().source();
    open.entries().clear();
    for (Archive.Entry entry : entries) {
      String name = path(entry);
      String full = archive.name() + "/" + name;
      String base = name.substring(name.lastIndexOf('/') + 1);
      if (name.isEmpty() || Stream.of(name.split("/", -1)).anyMatch(InputFiles::isHidden)) {
        if (HIDDEN_DATA.matcher(base).matches()) {
          tally.skip(full, "its name begins with _, which marks a file as hidden. Rename it.");
        }
      } else if (open.entries()
              .put(
                  new SourceFile(new Path(archive.path() + "/" + name), full, entry.size(), false),
                  entry)
          != null) {
        tally.skip(full, "a later entry of its archive has the same name.");
      }
    }
    Listing listing = Listing.ofEntries(open.entries().keySet());
    listing.enterIn(tally);
    open.waiting().addAll(listing.files());
  }

  // An archive that was unpacked in its folder may have left files of any name there.
  private boolean isUnpackedBeside(OpenArchive from, Archive.Entry entry) throws IOException {
    return from.neighbors().contains(StringUtils.substringBefore(path(entry), '/'))
        && storage
            .status(new Path(from.file().source().path().getParent() + "/" + path(entry)))
            .filter(status -> status.isFile() && status.getLen() == entry.size())
            .isPresent();
  }

  private static String path(Archive.Entry entry) {
    return Stream.of(StringUtils.split(entry.name(), '/'))
        .filter(part -> !part.matches("\\.\\.?"))
        .collect(Collectors.joining("/"));
  }
}
