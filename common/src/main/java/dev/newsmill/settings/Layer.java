package dev.newsmill.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import dev.newsmill.UserError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/**
 * The settings that one source, a file or an option, gives one job. The job's own section already
 * overrides the shared keys, so a stronger source wins however each of the two spelt a key.
 */
public record Layer(Map<String, ConfigValue> values) {
  /** Keys below this one are Spark's own properties, and pass unchecked. */
  public static final String SPARK_PROPERTY = "spark.conf.";

  public Layer {
    values = new TreeMap<>(values);
  }

  /** Reads HOCON text, in which {@code ${NAME}} may refer to the environment. */
  public static Layer parse(String job, String hocon, String origin) {
    Config config;
    try {
      config =
          ConfigFactory.parseString(
                  hocon,
                  ConfigParseOptions.defaults()
                      .setOriginDescription(origin)
                      .setAllowMissing(false)
                      .setIncluder(new NoIncludes(origin)))
              .resolve();
    } catch (ConfigException e) {
      throw new UserError("Cannot read the settings in " + e.getMessage(), e);
    }
    Map<String, ConfigValue> values = new TreeMap<>();
    config
        .entrySet()
        .forEach(e -> values.put(String.join(".", ConfigUtil.splitPath(e.getKey())), e.getValue()));
    return forJob(job, values);
  }

  /** Reads {@code KEY=VALUE}. The value is plain text unless it opens with a quote or a bracket. */
  static Layer assignment(String job, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new UserError(
          "Cannot read --set " + assignment + ". Write KEY=VALUE, as in --set seed=7.");
    }
    String key = assignment.substring(0, equals).strip();
    boolean jobKey = Schema.of(job).settings().hasPath(ConfigUtil.joinPath(key.split("\\.", -1)));
    return forJob(
        job, Map.of(jobKey ? job + "." + key : key, value(key, assignment.substring(equals + 1))));
  }

  static Layer flag(String key, Object value) {
    return new Layer(Map.of(key, ConfigValueFactory.fromAnyRef(value, "--" + key)));
  }

  private static ConfigValue value(String key, String text) {
    if (!text.startsWith("\"") && !text.startsWith("[")) {
      return ConfigValueFactory.fromAnyRef(text, "--set");
    }
    try {
      ConfigParseOptions options = ConfigParseOptions.defaults().setOriginDescription("--set");
      ConfigValue value = ConfigFactory.parseString("v=" + text, options).resolve().getValue("v");
      return ConfigValueFactory.fromAnyRef(value.unwrapped(), "--set");
    } catch (ConfigException e) {
      throw new UserError(
          "Cannot read the value of --set %s. Close its quotes and brackets, as in [\"a\", \"b\"]."
              .formatted(key),
          e);
    }
  }

  private static Layer forJob(String job, Map<String, ConfigValue> values) {
    Set<String> sections = sections(job);
    Map<String, ConfigValue> shared = new TreeMap<>();
    Map<String, ConfigValue> own = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          String section = key.substring(0, Math.max(0, key.indexOf('.')));
          if (!sections.contains(section)) {
            shared.put(key, checked(job, Schema.shared(), key, key, value));
            return;
          }
          String inner = key.substring(section.length() + 1);
          if (section.equals(job)) {
            own.put(inner, checked(job, Schema.of(job).settings(), inner, key, value));
          } else {
            // A job that is not on the class path checks its section when it runs itself.
            Schema.find(section).ifPresent(it -> checked(job, it.settings(), inner, key, value));
          }
        });
    shared.putAll(own);
    return new Layer(shared);
  }

  private static Set<String> sections(String running) {
    Set<String> sections = Schema.jobs();
    sections.addAll(List.of(running, Schema.PREVIEW));
    sections.remove(Schema.NO_JOB);
    return sections;
  }

  private static ConfigValue checked(
      String job, Config known, String key, String spelt, ConfigValue value) {
    String origin = value.origin().description();
    boolean sparkProperty = key.startsWith(SPARK_PROPERTY);
    if (!sparkProperty && !Schema.keys(known).contains(key)) {
      throw new UserError(
          "No job knows the setting %s (%s). %s".formatted(spelt, origin, cure(job, spelt)));
    }
    boolean wantsList = !sparkProperty && known.getValue(key).valueType() == ConfigValueType.LIST;
    boolean isList = value.valueType() == ConfigValueType.LIST;
    if (isList && !wantsList) {
      throw new UserError(
          "The setting %s (%s) is a list. Give it one value.".formatted(spelt, origin));
    }
    return wantsList && !isList
        ? ConfigValueFactory.fromIterable(List.of(value.unwrapped()), origin)
        : value;
  }

  private static String cure(String running, String unknown) {
    List<String> keys = new ArrayList<>(Schema.keys(Schema.shared()));
    List<String> jobs = new ArrayList<>(sections(running));
    jobs.remove(Schema.PREVIEW);
    jobs.sort(Comparator.comparing(job -> !job.equals(running)));
    for (String job : jobs) {
      Schema.find(job)
          .ifPresent(it -> Schema.keys(it.settings()).forEach(key -> keys.add(job + "." + key)));
    }
    String section = StringUtils.substringBefore(unknown, '.');
    return Spelling.closest(unknown, keys)
        .or(() -> Spelling.closest(section, jobs).filter(job -> !job.equals(section)))
        .map(name -> "Did you mean " + name + "?")
        .orElse(
            unknown.startsWith("spark.")
                ? "For a property of Spark's own, write " + SPARK_PROPERTY + unknown + "."
                : "docs/configuration.md lists the shared settings, and each job's page its own.");
  }
}
