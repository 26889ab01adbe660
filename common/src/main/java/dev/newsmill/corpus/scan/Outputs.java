package dev.newsmill.corpus.scan;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Of a newsmill output, only the articles are input: not its report, summary or other tables. */
final class Outputs {
  private Outputs() {}

  /** Fails for an output without articles that was {@code typed}, or that is all there is. */
  static List<FileStatus> keepArticles(List<FileStatus> files, Set<Path> typed, Storage storage)
      throws IOException {
    Map<Path, String> jobs = new LinkedHashMap<>();
    for (FileStatus file : files) {
      Path folder = file.getPath().getParent();
      if (file.getPath().getName().equals(Summary.FILE)) {
        Summary.read(storage.of(folder), folder)
            .ifPresent(summary -> jobs.put(folder, summary.job()));
      }
    }
    Set<Path> barren = new LinkedHashSet<>(jobs.keySet());
    List<FileStatus> kept = new ArrayList<>();
    for (FileStatus file : files) {
      Path entry = entryOfAnOutput(file.getPath(), jobs.keySet());
      if (entry == null) {
        kept.add(file);
      } else if (entry.getName().equals(Article.TABLE.name()) && file.getLen() > 0) {
        kept.add(file);
        barren.remove(entry.getParent());
      }
    }
    for (Path output : barren) {
      if (kept.isEmpty() || typed.contains(output)) {
        throw new UserError(
            ("%s is an output of %s with no articles in it. Give the output of a collector or of"
                    + " warc-counter --extract-articles, or files of your own.")
                .formatted(Storage.display(output), jobs.get(output)));
      }
    }
    return kept;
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
