package dev.newsmill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/** Build metadata and class-path resources. */
public final class Build {
  private static final Pattern JOB_MODULE = Pattern.compile("\\bjobs/([\\w-]+)");

  private Build() {}

  public static String version() {
    return property("version");
  }

  public static String echartsVersion() {
    return property("echarts");
  }

  /** The jobs' names: the modules in jobs/ that the parent pom lists. */
  @Internal
  public static List<String> jobs() {
    return JOB_MODULE.matcher(property("modules")).results().map(job -> job.group(1)).toList();
  }

  /** The text of a resource, named relative to the package of {@code owner}. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A resource in the format of {@link Properties}, in UTF-8. */
  @Internal
  public static Properties properties(Class<?> owner, String name) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(resource(owner, name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }

  private static String property(String name) {
    return requireNonNull(properties(Build.class, "build.properties").getProperty(name), name);
  }
}
