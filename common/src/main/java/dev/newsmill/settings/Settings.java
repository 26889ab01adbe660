package dev.newsmill.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.UserError;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One job's settings from all sources. A bad value is an error that says where it was set. */
public final class Settings {
  /** Longer times would overflow a count of nanoseconds. */
  private static final int MAX_DAYS = 36_500;

  private final String job;
  private final List<Layer> layers;
  private final Config defaults;
  private final Config config;
  private final Map<String, String> sparkProperties = new TreeMap<>();

  /** Merges the layers over the job's built-in values. A later layer overrides an earlier one. */
  public Settings(String job, List<Layer> layers) {
    this.job = job;
    JobDefaults declared = Schema.of(job);
    this.layers = layers.stream().map(declared::withOneOfEachAlternative).toList();
    defaults = declared.settings();
    Config merged = defaults;
    for (Layer layer : this.layers) {
      for (Map.Entry<String, ConfigValue> entry : layer.values().entrySet()) {
        String key = entry.getKey();
        if (key.startsWith(Layer.SPARK_PROPERTY)) {
          sparkProperties.put(
              key.substring(Layer.SPARK_PROPERTY.length()),
              entry.getValue().atKey("v").getString("v"));
        } else {
          merged = merged.withValue(key, entry.getValue());
        }
      }
    }
    config = merged;
  }

  /** These settings with one more layer on top. */
  public Settings with(Layer layer) {
    return new Settings(job, Stream.concat(layers.stream(), Stream.of(layer)).toList());
  }

  /** Whether a file or an option names the key, if only to repeat the built-in value. */
  public boolean isGiven(String key) {
    return layers.stream().anyMatch(layer -> layer.values().containsKey(key));
  }

  public Optional<String> text(String key) {
    return Optional.of(config.getString(key)).filter(text -> !text.isEmpty());
  }

  public List<String> texts(String key) {
    return read(key, "Use a list of texts.", () -> config.getStringList(key));
  }

  public List<Pattern> patterns(String key) {
    return read(
        key,
        "Use regular expressions as Java writes them.",
        () -> texts(key).stream().map(Pattern::compile).toList());
  }

  public boolean isOn(String key) {
    return read(key, "Use true or false.", () -> config.getBoolean(key));
  }

  public long number(String key) {
    return read(key, "Use a whole number.", () -> Long.parseLong(config.getString(key)));
  }

  public int number(String key, int min, int max) {
    String cure = "Use a whole number from %s to %s.".formatted(min, max);
    int value = read(key, cure, () -> Integer.parseInt(config.getString(key)));
    require(value >= min && value <= max, key, cure);
    return value;
  }

  public double share(String key) {
    String cure = "Use a number from 0 to 1, such as 0.05.";
    double value = read(key, cure, () -> config.getDouble(key));
    require(value >= 0 && value <= 1, key, cure);
    return value;
  }

  /** A size in bytes; the bounds are written like the value, as in {@code 16MiB}. */
  public long size(String key, String min, String max) {
    String cure = "Use a size from %s to %s.".formatted(min, max);
    long value = read(key, cure, () -> config.getBytes(key));
    require(value >= bytes(min) && value <= bytes(max), key, cure);
    return value;
  }

  public Duration duration(String key) {
    String cure = "Use a time above zero, with its unit, such as 500ms, 30s or 5m.";
    Duration value = time(key, cure);
    require(value.toMillis() > 0, key, cure);
    return value;
  }

  /** A time that may be zero. */
  public Duration pause(String key) {
    return time(key, "Use a time from 0s up, with its unit, such as 500ms or 10s.");
  }

  private Duration time(String key, String cure) {
    Duration value = read(key, cure, () -> config.getDuration(key));
    // HOCON takes a bare number for milliseconds, where a user means seconds.
    boolean hasUnit = value.isZero() || config.getString(key).matches(".*[a-z]");
    require(hasUnit && !value.isNegative() && value.toDays() <= MAX_DAYS, key, cure);
    return value;
  }

  /** The constant whose name is the value, in any case. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    List<String> names =
        Arrays.stream(type.getEnumConstants()).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(config.getString(key).toLowerCase(Locale.ROOT));
    require(index >= 0, key, "Use one of " + String.join(", ", names) + ".");
    return type.getEnumConstants()[index];
  }

  /** The start of a UTC day, or a time with its offset. */
  public Optional<Instant> instant(String key) {
    String cure = "Write a date as 2026-03-02, or a time as 2026-03-02T14:00:00Z.";
    return text(key).map(text -> read(key, cure, () -> parseInstant(text)));
  }

  public Map<String, String> sparkProperties() {
    return sparkProperties;
  }

  /** The values that the job itself reads, as strings, numbers, booleans and lists. */
  public Map<String, Object> jobValues() {
    Map<String, Object> values = new TreeMap<>();
    config
        .withoutPath("spark")
        .withoutPath("schedule")
        .entrySet()
        .forEach(e -> values.put(e.getKey(), typed(e.getKey())));
    return values;
  }

  /** The {@link #jobValues} that are {@link #isGiven given}. */
  public Map<String, Object> givenJobValues() {
    Map<String, Object> values = jobValues();
    values.keySet().removeIf(key -> !isGiven(key));
    return values;
  }

  /** Fails with the value, where it was set, and the cure. */
  public void require(boolean condition, String key, String cure) {
    if (!condition) {
      throw invalid(key, cure);
    }
  }

  public UserError invalid(String key, String cure) {
    ConfigValue value = config.getValue(key);
    String shown = StringUtils.abbreviate(String.valueOf(value.unwrapped()), 100);
    String origin = value.origin().description();
    return new UserError(
        origin.equals("--" + key)
            ? "Cannot use --%s %s. %s".formatted(key, shown, cure)
            : "Cannot use %s = %s (%s). %s".formatted(key, shown, origin, cure));
  }

  // An option gives every value as text.
  private Object typed(String key) {
    return switch (defaults.getValue(key).valueType()) {
      // Whether a number may be left to the job is for the job to check.
      case NUMBER ->
          config.getString(key).equalsIgnoreCase("auto")
              ? "auto"
              : read(key, "Use a number.", () -> config.getNumber(key));
      case BOOLEAN -> isOn(key);
      case LIST -> texts(key);
      default -> config.getString(key);
    };
  }

  private <T> T read(String key, String cure, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (ConfigException | IllegalArgumentException | DateTimeException e) {
      throw invalid(key, cure);
    }
  }

  private static long bytes(String size) {
    return ConfigValueFactory.fromAnyRef(size).atKey("v").getBytes("v");
  }

  private static Instant parseInstant(String text) {
    return text.contains("T")
        ? OffsetDateTime.parse(text).toInstant()
        : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
