package dev.newsmill.corpus.scan;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Of a newsmill output, only the articles are input: not its report, summary or other tables. */
final class OutputFileFilter {
  private OutputFileFilter() {}

  /**
   * Fails for a {@code typed} output that has no table of articles, and if outputs without articles
   * are all there is. An empty table is no mistake: a collector may have found nothing yet.
   */
  static List<FileStatus> keepArticles(List<FileStatus> files, Set<Path> typed, Storage storage)
      throws IOException {
    Map<Path, Summary> outputs = new LinkedHashMap<>();
    for (FileStatus file : files) {
      Path folder = file.getPath().getParent();
      if (file.getPath().getName().equals(Summary.FILE)) {
        Summary.read(storage.of(folder), folder).ifPresent(summary -> outputs.put(folder, summary));
      }
    }
    Set<Path> withoutArticles = new LinkedHashSet<>(outputs.keySet());
    List<FileStatus> kept = new ArrayList<>();
    for (FileStatus file : files) {
      Path entry = entryOfAnOutput(file.getPath(), outputs.keySet());
      if (entry == null) {
        kept.add(file);
      } else if (entry.getName().equals(Article.TABLE.name()) && file.getLen() > 0) {
        kept.add(file);
        withoutArticles.remove(entry.getParent());
      }
    }
    for (Path output : withoutArticles) {
      Summary summary = requireNonNull(outputs.get(output));
      boolean hasTable = summary.tables().containsKey(Article.TABLE.name());
      if (kept.isEmpty() || (typed.contains(output) && !hasTable)) {
        throw new UserError(
            ("%s is an output of %s with no articles in it. Give the output of a collector or of"
                    + " warc-counter --extract-articles, or files of your own.")
                .formatted(Storage.display(output), summary.job()));
      }
    }
    return kept;
  }

  /** The same in an archive, where an output is recognised by its summary and its report. */
  static List<SourceFile> keepArticles(Collection<SourceFile> entries) {
    Set<Path> all = entries.stream().map(SourceFile::path).collect(Collectors.toSet());
    Set<Path> outputs =
        all.stream()
            .filter(
                path ->
                    path.getName().equals(Summary.FILE)
                        && all.contains(new Path(path.getParent(), "report.html")))
            .map(Path::getParent)
            .collect(Collectors.toSet());
    return entries.stream()
        .filter(file -> entryOfAnOutput(file.path(), outputs) == null || file.isPartOfArticles())
        .toList();
  }

  /** The file, or the folder above it, that lies directly in one of the outputs. */
  private static @Nullable Path entryOfAnOutput(Path file, Set<Path> outputs) {
    Path entry = file;
    while (entry != null && !outputs.contains(entry.getParent())) {
      entry = entry.getParent();
    }
    return entry;
  }
}
