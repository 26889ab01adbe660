package dev.newsmill.api;

import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import dev.newsmill.settings.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The base of the library's entries: their options and warnings.
 *
 * <p>An entry does its work when it is called, in the session of the DataFrame that it is given. It
 * changes no setting, prints nothing, and leaves nothing cached. A mistake in the options or the
 * input throws a {@link UserError} that names the cause and the cure.
 *
 * <p><b>Articles</b> are any DataFrame with the columns {@code id} and {@code body}. {@code title},
 * {@code summary}, {@code published}, {@code language}, {@code url}, {@code section} and {@code
 * source} are used if they are there. The usual other names serve too, such as {@code text}, {@code
 * headline} or {@code date}. Text is taken as it is, and results have the id as a string. Rows with
 * no text, no id or a repeated id are left out, with a warning. Every entry that takes articles has
 * the options {@code column} (as in {@code body=story}), {@code date-format}, {@code from}, {@code
 * until}, {@code only-language}, {@code matching}, {@code match}, {@code all-kinds} and {@code
 * split-size}.
 *
 * <p>A resulting DataFrame reads Parquet files in a scratch folder, so using it again computes
 * nothing. The folder is deleted when the Spark application ends: write what you want to keep. It
 * is a temporary folder in local mode, and else in your home folder on the default file system. The
 * session's setting {@code spark.newsmill.scratch} names another place for it, which every executor
 * must be able to reach.
 *
 * <p>Setting options changes the entry, and is not safe between threads.
 *
 * @param <T> the entry's own class, which the setters return
 */
public abstract class Operation<T extends Operation<T>> {
  /** The options of every entry that takes a DataFrame of articles. */
  @Internal
  protected static final List<String> ARTICLE_OPTIONS =
      List.of(
          "column",
          "date-format",
          "from",
          "until",
          "only-language",
          "matching",
          "match",
          "all-kinds",
          "split-size");

  /** The options of every entry that turns text into terms. */
  @Internal
  protected static final List<String> TEXT_OPTIONS =
      List.of(
          "language", "stop-words", "min-term-articles", "max-term-share", "max-terms", "phrases");

  private static final Pattern FLAG =
      Pattern.compile("(?:(?<=\\s)|^)(the )?--(set )?([a-z][a-z-]*)");

  private final String job;
  private final Set<String> keys = new TreeSet<>(List.of("seed"));
  private final Map<String, Object> options = new HashMap<>();
  private Consumer<String> warnings = LoggerFactory.getLogger(getClass())::warn;

  /** An entry that takes these groups of the job's settings as its options. */
  @Internal
  @SafeVarargs
  protected Operation(String job, List<String>... groups) {
    this.job = job;
    for (List<String> group : groups) {
      keys.addAll(group);
    }
  }

  /**
   * Sets an option. It has the name, meaning and default of the command's flag or setting.
   *
   * @param name such as {@code min-term-articles}, {@code min_term_articles} or {@code
   *     minTermArticles}
   * @param value a text, a number or a boolean; a collection of texts for a repeatable flag, or for
   *     the words of {@code stop-words}; null for the default
   * @throws UserError if this entry has no such option
   */
  public T option(String name, @Nullable Object value) {
    String key = name.replaceAll("_|(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    if (!keys.contains(key)) {
      throw new UserError(
          "%s has no option %s. %s"
              .formatted(
                  getClass().getSimpleName(),
                  name,
                  Spelling.closest(key, keys)
                      .map(close -> "Did you mean the option " + close + "?")
                      .orElse("Its options are " + String.join(", ", keys) + ".")));
    }
    if (value == null) {
      options.remove(key);
    } else {
      options.put(
          key,
          value instanceof Collection<?> items
              ? items.stream().map(String::valueOf).toList()
              : value.toString());
    }
    return self();
  }

  /** Fixes every random choice. The same articles, options and seed give the same result. */
  public T seed(long seed) {
    return option("seed", seed);
  }

  /**
   * Says where warnings go, such as one about rows that were left out. By default they are logged
   * through SLF4J, at the level WARN.
   */
  public T onWarning(Consumer<String> handler) {
    warnings = handler;
    return self();
  }

  /** Takes over another entry's handler of warnings, and its options as far as they apply here. */
  @Internal
  protected final void inherit(Operation<?> other) {
    warnings = other.warnings;
    options.putAll(other.options);
    options.keySet().retainAll(keys);
  }

  /** Does the work in the session, and then frees all that it used but its results. */
  @Internal
  protected final <R> R run(
      SparkSession session, FailableFunction<LibraryCall, R, IOException> work) {
    try (LibraryCall call = LibraryCall.open(session, options, this::settings)) {
      R result = work.apply(call);
      call.context().warnings().stream().map(this::reworded).forEach(warnings);
      return result;
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      UserError mistake = ExceptionUtils.throwableOfType(e, UserError.class);
      if (mistake != null) {
        throw new UserError(reworded(String.valueOf(mistake.getMessage())), e);
      }
      throw e instanceof IOException io
          ? new UncheckedIOException(io)
          : ExceptionUtils.<RuntimeException>rethrow(e);
    }
  }

  private Settings settings(Map<String, Object> values) {
    Map<String, Object> defaults = new Settings(job, List.of()).jobValues();
    Map<String, ConfigValue> layer = new HashMap<>();
    // The commands' settings insist on an input.
    layer.put("input", ConfigValueFactory.fromIterable(List.of("the DataFrame")));
    values.forEach(
        (key, value) -> {
          boolean repeatable = defaults.get(key) instanceof List;
          if (value instanceof List && !repeatable) {
            throw new UserError("--%s is a list. Give it one value.".formatted(key));
          }
          Object typed = repeatable && value instanceof String ? List.of(value) : value;
          layer.put(key, ConfigValueFactory.fromAnyRef(typed, "--" + key));
        });
    return new Settings(job, List.of(new Layer(layer)));
  }

  /** The computations name the commands' flags, which are options here. */
  private String reworded(String message) {
    return FLAG.matcher(message)
        .replaceAll(
            flag -> {
              String key = flag.group(3);
              if (key.equals("input")) {
                return flag.group(1) == null ? "input" : "the input";
              }
              return keys.contains(key)
                  ? "the option " + key
                  : Matcher.quoteReplacement(flag.group());
            });
  }

  @SuppressWarnings("unchecked")
  private T self() {
    return (T) this;
  }
}
