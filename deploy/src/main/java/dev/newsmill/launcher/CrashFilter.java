package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.job.Console;
import dev.newsmill.job.Failures;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Takes a stack trace out of spark-submit's standard error. It logs in and fetches jars before any
 * code of newsmill's runs that could catch the exception.
 */
final class CrashFilter {
  private static final String OPENING = "Exception in thread \"main\" ";

  private CrashFilter() {}

  /** Copies all before the trace as it comes, since a progress bar ends no line. */
  static Optional<String> copy(InputStream errors, OutputStream terminal) throws IOException {
    byte[] opening = OPENING.getBytes(UTF_8);
    OutputStream out = new BufferedOutputStream(terminal);
    int held = 0;
    boolean mayOpen = true;
    for (int next = errors.read(); next >= 0; next = errors.read()) {
      if (mayOpen && next == opening[held]) {
        held++;
      } else {
        out.write(opening, 0, held);
        out.write(next);
        held = 0;
        mayOpen = next == '\n';
      }
      if (held == opening.length) {
        out.flush();
        return Optional.of(OPENING + new String(errors.readAllBytes(), UTF_8));
      }
      if (errors.available() == 0) {
        out.flush();
      }
    }
    out.write(opening, 0, held);
    out.flush();
    return Optional.empty();
  }

  /** The cause and cure from the standard error of a spark-submit that failed. */
  static String explain(String errors) {
    if (errors.contains(Console.ERROR_PREFIX)) {
      return StringUtils.substringAfter(errors, Console.ERROR_PREFIX).strip();
    }
    if (errors.contains("HADOOP_CONF_DIR or YARN_CONF_DIR")) {
      return YarnWatcher.NO_CLUSTER;
    }
    return errors.contains(OPENING)
        ? Failures.explainTrace(StringUtils.substringAfter(errors, OPENING))
        : StringUtils.defaultIfBlank(errors.strip(), "spark-submit failed. See --verbose.");
  }
}
