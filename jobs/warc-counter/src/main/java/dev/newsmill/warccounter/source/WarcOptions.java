package dev.newsmill.warccounter.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import dev.newsmill.settings.Spelling;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.tally.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The options of one read. Those that warc-counter has too are read as its settings, so they have
 * its defaults and bounds.
 *
 * @param listsSkipped whether the rows are the skipped records, and not the pages
 * @param hadoopOptions options with a dot in their name, which Spark's file sources also give to
 *     Hadoop
 */
record WarcOptions(
    List<String> paths,
    Question question,
    long splitSize,
    boolean listsSkipped,
    boolean failsOnError,
    Map<String, String> hadoopOptions) {
  private static final List<String> JOB_SETTINGS =
      List.of(
          "site", "from", "until", "max-page-size", "trust-charset", "text-engine", "split-size");
  private static final List<String> NAMES =
      Stream.concat(JOB_SETTINGS.stream(), Stream.of("table", "on-error", "path", "paths"))
          .toList();

  /** A catalog passes a table's own properties too, and repeats its options with this prefix. */
  private static final String TABLE_OPTION = TableCatalog.OPTION_PREFIX;

  static WarcOptions parse(Map<String, String> given) {
    Map<String, String> options = new TreeMap<>();
    Map<String, String> hadoop = new TreeMap<>();
    withoutTableProperties(given)
        .forEach(
            (key, value) -> {
              if (value != null && key.contains(".")) {
                hadoop.put(key, value);
              } else if (value != null && options.put(nameOf(key), value) != null) {
                throw new UserError(
                    "The option %s is given in two spellings. Remove one.".formatted(nameOf(key)));
              }
            });
    try {
      Settings settings = settings(options);
      return new WarcOptions(
          paths(options),
          Question.read(settings),
          Batch.readSplitSize(settings),
          isSecondChoice(options, "table", "pages", "skipped"),
          isSecondChoice(options, "on-error", "skip", "fail"),
          hadoop);
    } catch (UserError e) {
      throw withoutFlags(e);
    }
  }

  /** The job's default for {@code max-page-size}. */
  static int defaultMaxPageSize() {
    return Question.read(settings(Map.of())).maxPageSize();
  }

  /** The session's Hadoop configuration, with these options laid over a copy of it. */
  Configuration hadoop(SparkSession session) {
    Configuration hadoop = session.sessionState().newHadoopConf();
    hadoopOptions.forEach(hadoop::set);
    return hadoop;
  }

  StructType schema() {
    return listsSkipped ? WarcSchema.SKIPPED : WarcSchema.PAGES;
  }

  /** The same error, with the names of options where it speaks of the command's flags. */
  static UserError withoutFlags(UserError e) {
    String message = String.valueOf(e.getMessage());
    return new UserError(
        message.replace(" --input", " path").replaceAll(" --(site|from|until)\\b", " $1"), e);
  }

  /** The options as the user spelt them. */
  static Map<String, String> withoutTableProperties(Map<String, String> all) {
    Map<String, String> given =
        all instanceof CaseInsensitiveStringMap map ? map.asCaseSensitiveMap() : all;
    if (!given.containsKey(TableCatalog.PROP_PROVIDER)) {
      return given;
    }
    Map<String, String> options = new HashMap<>();
    given.forEach(
        (key, value) -> {
          if (key.startsWith(TABLE_OPTION)) {
            options.put(key.substring(TABLE_OPTION.length()), value);
          } else if (NAMES.contains(key)) {
            options.put(key, value);
          }
        });
    return options;
  }

  /** Python's keyword arguments cannot hold a dash, so maxPageSize and max_page_size do too. */
  private static String nameOf(String key) {
    String letters = key.replaceAll("[-_]", "");
    for (String name : NAMES) {
      if (name.replace("-", "").equalsIgnoreCase(letters)) {
        return name;
      }
    }
    throw new UserError(
        "The warc format has no option \"%s\". %s"
            .formatted(
                key,
                Spelling.closest(key.toLowerCase(Locale.ROOT), NAMES)
                    .map(name -> "Did you mean " + name + "?")
                    .orElse("Its options are " + String.join(", ", NAMES) + ".")));
  }

  private static Settings settings(Map<String, String> options) {
    Map<String, ConfigValue> values = new HashMap<>();
    options.forEach(
        (name, text) -> {
          if (JOB_SETTINGS.contains(name)) {
            Object value = name.equals("site") ? List.of(text) : text;
            values.put(name, ConfigValueFactory.fromAnyRef(value, "an option of the warc format"));
          }
        });
    return new Settings("warc-counter", List.of(new Layer(values)));
  }

  private static boolean isSecondChoice(
      Map<String, String> options, String name, String byDefault, String second) {
    String value = options.getOrDefault(name, byDefault);
    if (!value.equalsIgnoreCase(byDefault) && !value.equalsIgnoreCase(second)) {
      throw new UserError(
          "Cannot use %s = %s. Use %s or %s.".formatted(name, value, byDefault, second));
    }
    return value.equalsIgnoreCase(second);
  }

  // Spark gives one path as "path", and several as a JSON array in "paths".
  private static List<String> paths(Map<String, String> options) {
    List<String> paths = new ArrayList<>();
    try {
      paths.addAll(
          List.of(Json.MAPPER.readValue(options.getOrDefault("paths", "[]"), String[].class)));
    } catch (JsonProcessingException e) {
      throw new UserError("Cannot read the option paths. Write it as [\"a/\", \"b/\"].", e);
    }
    Optional.ofNullable(options.get("path")).ifPresent(paths::add);
    if (paths.isEmpty()) {
      throw new UserError(
          "The warc format needs a path. Give a file, folder or glob to load(), or in SQL as"
              + " OPTIONS (path '...').");
    }
    return paths;
  }
}
