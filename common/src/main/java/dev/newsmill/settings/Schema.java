package dev.newsmill.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValueType;
import dev.newsmill.Build;
import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The settings that exist, with their built-in values.
 *
 * <p>The shared ones are in the {@code defaults.conf} beside this class. A job's own are in the
 * {@code defaults.conf} of its package, which is {@code dev.newsmill.} and its name without dashes.
 * So every jar knows the names of all jobs, but the settings only of those that it holds.
 */
public final class Schema {
  /** Stands for a job where only the shared settings matter. */
  public static final String NO_JOB = "";

  /** Stands for a job where only the shared settings and the reader's matter. */
  @Internal public static final String PREVIEW = "preview";

  private static final String FILE = "defaults.conf";
  private static final List<String> JOBS = Build.jobs();
  private static final Config COMMON = parse(Build.resource(Schema.class, FILE)).resolve();

  private static final Map<String, JobDefaults> LOADED =
      new ConcurrentHashMap<>(
          Map.of(
              NO_JOB,
              new JobDefaults(shared(), List.of()),
              PREVIEW,
              new JobDefaults(COMMON.getConfig("reader").withFallback(shared()), List.of())));

  private Schema() {}

  /** The names of all jobs of this build, whether or not their jars are on the class path. */
  public static Set<String> jobs() {
    return new TreeSet<>(JOBS);
  }

  static Config shared() {
    return COMMON.getConfig("shared");
  }

  /** The defaults of a job that must be on the class path. */
  static JobDefaults of(String job) {
    return find(job)
        .orElseThrow(
            () ->
                new UserError(
                    "Cannot find the built-in settings of %s, %s. Put the job's jar on the class path."
                        .formatted(job, resourceOf(job))));
  }

  /** Empty if the job is not on the class path. */
  static Optional<JobDefaults> find(String job) {
    return Optional.ofNullable(LOADED.computeIfAbsent(job, name -> load(name).orElse(null)));
  }

  static Set<String> keys(Config config) {
    Set<String> keys = new TreeSet<>();
    config.entrySet().stream().map(Map.Entry::getKey).forEach(keys::add);
    return keys;
  }

  static ConfigValueType type(String job, String key) {
    return of(job).settings().getValue(key).valueType();
  }

  private static Optional<JobDefaults> load(String job) {
    // The launcher offers the jobs' jars through the context class loader.
    Optional<InputStream> found =
        Stream.of(Schema.class.getClassLoader(), Thread.currentThread().getContextClassLoader())
            .filter(Objects::nonNull)
            .map(loader -> loader.getResourceAsStream(resourceOf(job)))
            .filter(Objects::nonNull)
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = found.get()) {
      Config file = parse(new String(in.readAllBytes(), UTF_8)).withFallback(COMMON).resolve();
      return Optional.of(JobDefaults.read(file, shared()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resourceOf(String job) {
    return "dev/newsmill/" + job.replace("-", "") + "/" + FILE;
  }

  private static Config parse(String hocon) {
    return ConfigFactory.parseString(
        hocon, ConfigParseOptions.defaults().setOriginDescription("the built-in settings"));
  }
}
