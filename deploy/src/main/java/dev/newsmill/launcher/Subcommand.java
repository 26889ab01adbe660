package dev.newsmill.launcher;

import dev.newsmill.Internal;
import dev.newsmill.job.Console;
import java.io.IOException;
import java.util.List;

/**
 * A command in a package that is built on this one. The launcher finds it as a service, so that the
 * dependency runs one way.
 */
@Internal
public interface Subcommand {
  String name();

  /** One sentence for the help. */
  String purpose();

  /** Returns the exit status. */
  int run(Installation installation, Console console, List<String> args)
      throws IOException, InterruptedException;
}
