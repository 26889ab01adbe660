package dev.newsmill.similarity;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.stories.LiveStories;
import dev.newsmill.similarity.stories.StoredArticle;
import dev.newsmill.similarity.stories.StoryState;
import dev.newsmill.spark.TaskValue;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The stories that an earlier run has stored in its output, for {@code --previous}.
 *
 * @param output that run's folder
 */
record PreviousRun(Path output, StoryState state) {
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** Empty without {@code --previous}, and if a schedule has its first day. */
  static Optional<PreviousRun> open(StorySettings settings, ComputeContext compute)
      throws IOException {
    if (settings.previous().isEmpty()) {
      return Optional.empty();
    }
    Storage storage = compute.storage();
    Path output = storage.resolve(settings.previous().get());
    Optional<PreviousRun> named = read(output, storage);
    if (named.isPresent()) {
      return named;
    }
    if (!settings.takesEarlierDay()) {
      throw new UserError(
          "Cannot go on from %s: %s. Give --previous the output of a run with --stories."
              .formatted(
                  Storage.display(output),
                  storage.status(output).isEmpty() ? "it does not exist" : "it has no stories"));
    }
    Optional<PreviousRun> earlier = latestBefore(output, storage);
    compute.warn(
        "There are no stories in %s, so %s."
            .formatted(
                Storage.display(output),
                earlier
                    .map(run -> "this run goes on from those of " + run.output().getName())
                    .orElse("all stories of this run are new")));
    return earlier;
  }

  private static Optional<PreviousRun> latestBefore(Path output, Storage storage)
      throws IOException {
    Path parent = output.getParent();
    if (parent == null
        || !DAY.matcher(output.getName()).matches()
        || storage.status(parent).isEmpty()) {
      return Optional.empty();
    }
    List<String> days =
        Stream.of(storage.of(parent).listStatus(parent))
            .map(status -> status.getPath().getName())
            .filter(name -> DAY.matcher(name).matches() && name.compareTo(output.getName()) < 0)
            .sorted(Comparator.reverseOrder())
            .toList();
    for (String day : days) {
      Optional<PreviousRun> run = read(new Path(parent, day), storage);
      if (run.isPresent()) {
        return run;
      }
    }
    return Optional.empty();
  }

  private static Optional<PreviousRun> read(Path output, Storage storage) throws IOException {
    Path manifest = file(output, StoryState.MANIFEST);
    if (storage.status(output).filter(FileStatus::isDirectory).isEmpty()
        || storage.status(manifest).isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = storage.of(manifest).open(manifest)) {
      JsonNode json = Json.MAPPER.readTree(in);
      if (json.path("format").asInt() > StoryState.FORMAT) {
        throw new UserError(
            "The stories in %s have format %s, from a later newsmill. Use that version."
                .formatted(Storage.display(output), json.path("format")));
      }
      Stream.of("format", "files", "articles_by_last_day", "model").forEach(json::required);
      return Optional.of(new PreviousRun(output, Json.MAPPER.treeToValue(json, StoryState.class)));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw damage(manifest, e);
    }
  }

  /** A source for each file. */
  List<Source<StoredArticle>> articles(LiveStories live, TaskValue<Storage> storage) {
    return state.files().stream()
        .map(name -> file(output, name))
        .<Source<StoredArticle>>map(file -> () -> read(file, live, storage.value()))
        .toList();
  }

  private static List<StoredArticle> read(Path file, LiveStories live, Storage storage)
      throws IOException {
    try (InputStream in = storage.of(file).open(file)) {
      return StoryState.read(in, live);
    } catch (FileNotFoundException
        | EOFException
        | ZipException
        | JsonProcessingException
        | IllegalArgumentException e) {
      throw damage(file, e);
    }
  }

  private static Path file(Path output, String name) {
    return new Path(new Path(output, StoryState.FOLDER), name);
  }

  private static UserError damage(Path file, Exception cause) {
    return new UserError(
        "The file %s is damaged or gone. Run that day again, or give --previous an earlier output."
            .formatted(Storage.display(file)),
        cause);
  }
}
