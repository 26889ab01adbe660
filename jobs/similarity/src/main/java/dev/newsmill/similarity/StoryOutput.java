package dev.newsmill.similarity;

import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.output.Draft;
import dev.newsmill.similarity.library.EmbeddingFiles;
import dev.newsmill.similarity.library.Embeddings;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.results.Finding;
import dev.newsmill.similarity.results.StoryFinding;
import dev.newsmill.similarity.stories.Assignment;
import dev.newsmill.similarity.stories.StoryState;
import dev.newsmill.spark.TaskValue;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;

/** Writes a command's stories: the two tables, and the state that {@code --previous} reads. */
final class StoryOutput {
  private record WrittenFile(String name, long characters) implements Serializable {}

  private StoryOutput() {}

  static Finding write(StoryAnalysis.Found found, long undated, JobContext job) throws IOException {
    StoryTables tables = new StoryTables(found.stories(), found.context());
    LargeTables.write(job, tables.articleStories());
    LargeTables.write(job, tables.stories());
    writeState(found, job.draft());
    return StoryFinding.of(found.stories().value(), undated, tables.largest());
  }

  private static void writeState(StoryAnalysis.Found found, Draft draft) throws IOException {
    SimilarityContext context = found.context();
    TaskValue<Assignment> stories = found.stories();
    Path scratch = context.compute().scratch();
    TaskValue<Storage> storage = context.compute().storageFor(context.runner());
    List<WrittenFile> written =
        context.collect(
            "Writing " + StoryState.FOLDER,
            context.eachBlock(
                (index, block) ->
                    write(
                        index,
                        block,
                        stories.value(),
                        AttemptFile.in(
                            storage.value().of(scratch), scratch, StoryState.EXTENSION))));
    List<String> names = new ArrayList<>();
    for (WrittenFile file : written) {
      String name = String.format(Locale.ROOT, "part-%05d%s", names.size(), StoryState.EXTENSION);
      draft.adopt(new Path(scratch, file.name()), StoryState.FOLDER, name);
      names.add(name);
    }
    try (OutputStream out = draft.file(StoryState.FOLDER, StoryState.MANIFEST)) {
      Json.MAPPER.writeValue(
          out,
          new StoryState(
              StoryState.FORMAT,
              names,
              stories.value().articlesByLastDay(),
              written.stream().mapToLong(WrittenFile::characters).sum(),
              found.completeFrom(),
              context.index().embeddings().map(EmbeddingFiles::model).orElse("")));
    }
  }

  private static WrittenFile write(Library index, int block, Assignment stories, AttemptFile file)
      throws IOException {
    List<Article> articles = index.articles(block);
    Embeddings embeddings = index.embeddings(block);
    List<String> embedded =
        embeddings.dimensions() == 0
            ? Collections.nCopies(articles.size(), "")
            : Embedder.texts(articles, index);
    int first = index.layout().first(block);
    StoryState.write(
        IntStream.range(0, articles.size())
            .mapToObj(
                row ->
                    stories.stored(
                        first + row,
                        articles.get(row),
                        embeddings.row(row),
                        embedded.get(row).hashCode()))
            .toList(),
        file.create());
    return new WrittenFile(
        file.name(), articles.stream().mapToLong(it -> it.text().length()).sum());
  }
}
