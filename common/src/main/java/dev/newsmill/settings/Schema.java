package dev.newsmill.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValueType;
import dev.newsmill.Build;
import dev.newsmill.Internal;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The settings that exist, with their built-in values. */
public final class Schema {
  /** Stands for a job where only the shared settings matter. */
  public static final String NO_JOB = "";

  /** Stands for a job where only the shared settings and the reader's matter. */
  @Internal public static final String PREVIEW = "preview";

  private static final Config ALL =
      ConfigFactory.parseString(
              Build.resource(Schema.class, "defaults.conf"),
              ConfigParseOptions.defaults().setOriginDescription("the built-in settings"))
          .resolve();

  private Schema() {}

  public static Set<String> jobs() {
    return new TreeSet<>(ALL.getObject("jobs").keySet());
  }

  static Config shared() {
    return ALL.getConfig("shared");
  }

  /** The settings of a job, side by side with the shared ones. */
  static Config of(String job) {
    if (job.equals(PREVIEW)) {
      return ALL.getConfig("reader").withFallback(shared());
    }
    return job.equals(NO_JOB)
        ? shared()
        : ALL.getConfig("jobs").getConfig(job).withFallback(shared());
  }

  static Set<String> keys(Config config) {
    Set<String> keys = new TreeSet<>();
    config.entrySet().stream().map(Map.Entry::getKey).forEach(keys::add);
    return keys;
  }

  static ConfigValueType type(String job, String key) {
    return of(job).getValue(key).valueType();
  }
}
