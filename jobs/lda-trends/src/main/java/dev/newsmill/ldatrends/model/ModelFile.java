package dev.newsmill.ldatrends.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Moves;
import dev.newsmill.files.ReplacementMarker;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Draft;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Saves a model as model/model.json, and loads it again. */
public final class ModelFile {
  /** Format 2 adds the text rules, and 3 the labels. A model takes the first that can hold it. */
  private static final int FORMAT = 3;

  private static final String FOLDER = "model";
  private static final String NAME = "model.json";

  private record Version(@JsonProperty(required = true) int format) {}

  private record Stored(
      int format,
      String language,
      List<String> stopWords,
      List<Double> alpha,
      double beta,
      List<Vocabulary.Term> terms,
      List<TermRow> rows) {}

  private record StoredRules(int version, boolean byArticle, Map<String, String> sharedStems) {}

  private record AddedInFormat2(StoredRules textRules) {}

  private record Format2(@JsonUnwrapped Stored model, StoredRules textRules) {}

  private record AddedInFormat3(List<String> labels) {}

  private record Format3(@JsonUnwrapped Stored model, StoredRules textRules, List<String> labels) {}

  private ModelFile() {}

  public static void save(TopicModel model, Draft draft) throws IOException {
    write(model, draft.file(FOLDER, NAME));
  }

  /** Saves it into any folder, where a command's output would have it, and gives the file. */
  @Internal
  public static Path save(TopicModel model, Storage storage, String typed, boolean replace)
      throws IOException {
    Path folder = storage.resolve(typed);
    Path file = new Path(folder, FOLDER + "/" + NAME);
    FileSystem fs = storage.of(folder);
    // Loading would find either of these first.
    if (storage.status(folder).map(FileStatus::isFile).orElse(false)
        || fs.exists(new Path(folder, NAME))) {
      throw new UserError(
          "Cannot save a model in %s: it is a file, or has a %s. Name another folder."
              .formatted(Storage.display(folder), NAME));
    }
    if (fs.exists(file) && !replace) {
      throw new UserError(
          "%s holds a model already. Name another folder, or use overwrite."
              .formatted(Storage.display(folder)));
    }
    AttemptFile attempt = AttemptFile.in(fs, file.getParent(), ".json");
    write(model, attempt.create());
    fs.delete(file, false);
    Moves.move(fs, attempt.path(), file);
    return file;
  }

  private static void write(TopicModel model, OutputStream file) throws IOException {
    TextRules rules = model.vocabulary().rules();
    int format = !model.labels().isEmpty() ? FORMAT : rules.version() == 1 ? 1 : 2;
    Stored stored =
        new Stored(
            format,
            rules.language().code(),
            rules.stopWords(),
            Arrays.stream(model.alpha).boxed().toList(),
            model.beta,
            model.vocabulary().terms(),
            List.of(model.rows));
    StoredRules storedRules =
        new StoredRules(rules.version(), rules.byArticle(), new TreeMap<>(rules.sharedStems()));
    try (OutputStream out = new BufferedOutputStream(file)) {
      Json.MAPPER.writeValue(
          out,
          switch (format) {
            case 1 -> stored;
            case 2 -> new Format2(stored, storedRules);
            default -> new Format3(stored, storedRules, model.labels());
          });
    }
  }

  /** Takes an output folder, its model folder, or the file. */
  public static TopicModel load(Storage storage, String typed) throws IOException {
    Path file = find(storage, storage.resolve(typed));
    try {
      int format = read(storage, file, Version.class).format();
      if (format > FORMAT) {
        throw tooNew(file, "format " + format);
      }
      StoredRules rules =
          format < 2
              ? new StoredRules(1, false, Map.of())
              : read(storage, file, AddedInFormat2.class).textRules();
      if (rules.version() > TextRules.VERSION) {
        throw tooNew(file, "text rules of version " + rules.version());
      }
      TopicModel model = model(read(storage, file, Stored.class), rules);
      if (format < 3) {
        return model;
      }
      List<String> labels = read(storage, file, AddedInFormat3.class).labels();
      require(labels.size() == model.topicCount() && !labels.contains(null));
      return model.withLabels(labels);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new UserError(
          "%s is damaged, or is no model of lda-trends. Copy it again, or train a new one."
              .formatted(Storage.display(file)),
          e);
    }
  }

  private static UserError tooNew(Path file, String part) {
    return new UserError(
        "The model %s has %s, from a later newsmill. Upgrade, or train it again."
            .formatted(Storage.display(file), part));
  }

  private static Path find(Storage storage, Path named) throws IOException {
    for (Path path : List.of(named, new Path(named, NAME), new Path(named, FOLDER + "/" + NAME))) {
      if (storage.status(path).map(FileStatus::isFile).orElse(false)) {
        return path;
      }
    }
    ReplacementMarker.requireWhole(storage.of(named), List.of(named));
    throw new UserError(
        "There is no model in %s. Give --model the output folder of an earlier lda-trends run, or of a saved model."
            .formatted(Storage.display(named)));
  }

  private static <T> T read(Storage storage, Path file, Class<T> type) throws IOException {
    try (InputStream in = storage.of(file).open(file)) {
      return Json.MAPPER
          .readerFor(type)
          .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .readValue(in);
    }
  }

  private static TopicModel model(Stored stored, StoredRules rules) {
    require(rules.version() > 0);
    int topics = stored.alpha().size();
    require(topics > 0 && stored.beta() > 0 && stored.terms().size() == stored.rows().size());
    for (TermRow row : stored.rows()) {
      require(row != null && row.topics.length == row.counts.length);
      require(Arrays.stream(row.topics).allMatch(topic -> topic >= 0 && topic < topics));
    }
    Language language = Language.of(stored.language()).orElseThrow(IllegalArgumentException::new);
    return new TopicModel(
        new Vocabulary(
            new TextRules(
                language,
                stored.stopWords(),
                rules.version(),
                rules.byArticle(),
                rules.sharedStems()),
            stored.terms()),
        stored.rows(),
        stored.alpha().stream().mapToDouble(alpha -> alpha).toArray(),
        stored.beta());
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("The model's parts do not fit together.");
    }
  }
}
