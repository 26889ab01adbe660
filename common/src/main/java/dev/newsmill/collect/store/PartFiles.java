package dev.newsmill.collect.store;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Permissions;
import dev.newsmill.files.Retired;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.table.RowReader;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/**
 * The files in articles/. None changes once it is there, and a replaced one stays readable a while.
 */
final class PartFiles {

  private static final double GROWTH = 2;

  /** For a run that is full, and so is merged for the last time. */
  private static final double FINAL_GROWTH = 1.1;

  private final GrowingFolder output;
  private final Path folder;
  private final NavigableMap<Part, Long> sizes = new TreeMap<>(Part.ORDER);

  /** Gives the rows of a new file. */
  interface ArticleSource {
    void writeTo(ArticleSink sink) throws IOException;
  }

  interface ArticleSink {
    void accept(Article article) throws IOException;
  }

  /** Lists the files, and finishes the replacement in which a run was killed. */
  PartFiles(GrowingFolder output) throws IOException {
    this.output = output;
    folder = new Path(output.path(), Article.TABLE.name());
    for (FileStatus file : output.list(folder)) {
      Part part =
          Part.named(file.getPath().getName())
              .orElseThrow(
                  () ->
                      new UserError(
                          "Cannot add to %s: it holds %s, which newsmill did not write. Move that away."
                              .formatted(Storage.display(folder), file.getPath().getName())));
      sizes.put(part, file.getLen());
    }
    moveRetiredOutOfTable();
    List<Part> found = all();
    for (Part part : found) {
      if (found.stream().anyMatch(other -> other.replaces(part))) {
        retire(part);
      }
    }
  }

  List<Part> all() {
    return List.copyOf(sizes.keySet());
  }

  Path path(Part part) {
    return new Path(folder, part.name());
  }

  long size(Part part) {
    return requireNonNull(sizes.get(part));
  }

  Part next(TableFormat format) {
    long batch = sizes.isEmpty() ? 1 : sizes.lastKey().last() + 1;
    return new Part(batch, batch, 0, format);
  }

  PartIndex write(Part part, ArticleSource rows) throws IOException {
    PartIndex.Builder index = new PartIndex.Builder();
    output.add(
        path(part),
        out -> {
          try (PartWriter writer = new PartWriter(part.format(), out)) {
            rows.writeTo(
                article -> {
                  writer.write(article);
                  index.add(article, article.body() != null);
                });
          }
        });
    sizes.put(part, output.fs().getFileStatus(path(part)).getLen());
    return index.build();
  }

  void read(Part part, Table columns, ArticleSink sink) throws IOException {
    read(output.fs(), path(part), columns, sink);
  }

  static void read(FileSystem fs, Path file, Table columns, ArticleSink sink) throws IOException {
    try {
      RowReader.read(
          columns,
          fs,
          file,
          row -> {
            try {
              sink.accept(Article.of(row));
              return true;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Runs of two or more neighbours that together stay within a size. While a run can still grow,
   * each merge must double an article's file, so that a large file is seldom rewritten.
   */
  List<List<Part>> mergeable(long maxBytes) {
    List<List<Part>> runs = new ArrayList<>();
    long bytes = 0;
    for (Map.Entry<Part, Long> part : sizes.entrySet()) {
      if (runs.isEmpty() || bytes + part.getValue() > maxBytes) {
        runs.add(new ArrayList<>());
        bytes = 0;
      }
      runs.get(runs.size() - 1).add(part.getKey());
      bytes += part.getValue();
    }
    return IntStream.range(0, runs.size())
        .boxed()
        .flatMap(i -> worthMerging(runs.get(i), i == runs.size() - 1 ? GROWTH : FINAL_GROWTH))
        .toList();
  }

  /** Leaves out each part that would grow by less than a factor. */
  private Stream<List<Part>> worthMerging(List<Part> run, double growth) {
    if (run.size() < 2) {
      return Stream.empty();
    }
    Part largest = Collections.max(run, Comparator.comparingLong(this::size));
    if (growth * size(largest) <= run.stream().mapToLong(this::size).sum()) {
      return Stream.of(run);
    }
    int at = run.indexOf(largest);
    return Stream.concat(
        worthMerging(run.subList(0, at), growth),
        worthMerging(run.subList(at + 1, run.size()), growth));
  }

  /** Moves a file to where a reader that has already listed it will look. */
  void retire(Part part) throws IOException {
    try {
      // An object store ignores this, and dates the copy instead.
      output.fs().setTimes(path(part), System.currentTimeMillis(), -1);
    } catch (AccessControlException | FileSystemException e) {
      // Another user's part is then kept from when it was written.
    }
    moveToRetired(path(part));
    sizes.remove(part);
  }

  /** The first release kept retired parts inside the table, where other tools count their rows. */
  private void moveRetiredOutOfTable() throws IOException {
    Path inTable = new Path(folder, Retired.FOLDER);
    if (output.fs().exists(inTable)) {
      for (FileStatus file : output.list(inTable)) {
        moveToRetired(file.getPath());
      }
      output.fs().delete(inTable, true);
    }
  }

  private void moveToRetired(Path file) throws IOException {
    Path retired = Retired.placeOf(new Path(folder, "./" + file.getName()));
    if (!output.fs().exists(retired.getParent())) {
      output.fs().mkdirs(retired.getParent());
      Permissions.copy(output.fs(), folder, retired.getParent());
    }
    output.delete(retired);
    output.move(file, retired);
  }

  void deleteRetiredBefore(Instant time) throws IOException {
    for (FileStatus file : output.list(Retired.folderOf(folder))) {
      if (file.getModificationTime() < time.toEpochMilli()) {
        output.delete(file.getPath());
      }
    }
  }
}
