package dev.newsmill.collect.store;

import dev.newsmill.articles.Article;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.Summaries;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;

/** Whole runs of a collector that commits each article by itself. */
record Collecting(Folder out, TableFormat format) {
  static List<String> ids(int count) {
    return IntStream.range(0, count).mapToObj(number -> "id" + number).toList();
  }

  void upTo(int count) throws IOException {
    try (GrowingFolder output =
        GrowingFolder.open(out.fs(), out.path(), "collector", Duration.ofMinutes(1), note -> {})) {
      output.claim(Article.TABLE);
      output.markUnfinished();
      ArticleStore store =
          ArticleStore.open(
              output,
              new StoreSettings(format, 100, 1 << 20, Duration.ofHours(1)),
              files ->
                  files.stream().map(file -> PartIndex.read(out.fs(), new Path(file))).toList());
      for (String id : ids(count)) {
        if (!store.has(id)) {
          store.add(
              List.of(
                  new Article(
                      id,
                      "test",
                      null,
                      "Title",
                      Instant.EPOCH,
                      null,
                      List.of(),
                      null,
                      "Text",
                      null,
                      null)));
        }
      }
      Journal<Integer> journal = Journal.open(output, "progress", Integer.class);
      journal.put("count", count);
      journal.commit();
      store.tidy();
      output.publish(Summaries.of("collector", output.draft()), "<p>");
    }
  }
}
