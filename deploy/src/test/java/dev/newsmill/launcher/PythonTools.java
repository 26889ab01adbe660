package dev.newsmill.launcher;

import java.nio.file.Path;

/** What .ci/tools installs from PyPI. The first test to ask waits for that. */
final class PythonTools {
  private PythonTools() {}

  /** A SPARK_HOME with the real scripts of Spark 3.5 or 4. */
  static Path spark(int major) throws Exception {
    return installed().resolve("spark-" + major);
  }

  static Path program(String name) throws Exception {
    return installed().resolve("python/bin/" + name);
  }

  private static Path installed() throws Exception {
    new Newsmill(Newsmill.HOME).shell(".ci/tools").succeeded();
    return Newsmill.HOME.resolve("target/tools");
  }
}
