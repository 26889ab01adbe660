package dev.newsmill.launcher;

import dev.newsmill.testing.Needs;
import java.nio.file.Path;

/** What .ci/tools installs from PyPI. The first test to ask waits for that. */
final class PythonTools {
  private PythonTools() {}

  /** A SPARK_HOME with the real scripts of Spark 3.5 or 4. */
  static Path spark(int major) throws Exception {
    return Needs.tool("spark-" + major);
  }

  static Path program(String name) throws Exception {
    return Needs.tool("python/bin/" + name);
  }
}
