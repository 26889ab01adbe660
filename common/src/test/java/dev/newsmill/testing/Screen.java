package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.job.Console;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Keeps what a {@link Console} prints. */
public final class Screen {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  public Console log() {
    return console(false);
  }

  public Console terminal() {
    return console(true);
  }

  public String out() {
    return out.toString(UTF_8);
  }

  public String err() {
    return err.toString(UTF_8);
  }

  private Console console(boolean terminal) {
    return new Console(
        new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), terminal);
  }
}
