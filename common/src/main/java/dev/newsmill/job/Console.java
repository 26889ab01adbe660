package dev.newsmill.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Secrets;
import java.io.PrintStream;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Results on standard output; progress, warnings and errors on standard error. */
public final class Console {
  /** Opens every error, so that the launcher can find it in what YARN reports. */
  public static final String ERROR_PREFIX = "newsmill: error: ";

  // A crawled page could otherwise send escape sequences to the terminal.
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private boolean showsStatus;

  public Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** This process's streams. Java cannot tell whether stderr is a terminal; the launcher can. */
  public static Console system() {
    return new Console(
        new PrintStream(System.out, true, UTF_8),
        new PrintStream(System.err, true, UTF_8),
        "1".equals(System.getenv("NEWSMILL_TERMINAL")));
  }

  public synchronized void print(String text) {
    clearStatus();
    out.println(harmless(text));
  }

  public synchronized void note(String text) {
    clearStatus();
    err.println(harmless(Secrets.mask(text)));
  }

  public void warn(String text) {
    note("Warning: " + text);
  }

  /** The cause and cure in a line; with {@code verbose}, the stack trace before it. */
  public void fail(Throwable failure, boolean verbose) {
    if (verbose) {
      note(Failures.masked(ExceptionUtils.getStackTrace(failure)));
    }
    note(ERROR_PREFIX + Failures.explain(failure));
  }

  /** Whether nobody reads standard output any more, as after "| head". */
  public boolean isClosed() {
    return out.checkError();
  }

  boolean isTerminal() {
    return terminal;
  }

  /** A line on the terminal that whatever comes next replaces. */
  synchronized void status(String text) {
    err.print(ERASE_LINE + text);
    err.flush();
    showsStatus = true;
  }

  synchronized void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      err.flush();
      showsStatus = false;
    }
  }

  private static String harmless(String text) {
    return CONTROL.matcher(text).replaceAll("\uFFFD");
  }
}
