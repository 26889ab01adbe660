package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code that the manual shows for the library. */
final class ManualExamples {
  static final Path LIBRARY = Newsmill.HOME.resolve("deploy/library/target/newsmill-library.jar");

  private ManualExamples() {}

  /** All blocks of one language on a page. */
  static String code(String page, String language) throws IOException {
    String code =
        Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
            .matcher(Files.readString(Newsmill.HOME.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining("\n"));
    assertThat(code).as("%s in %s", language, page).isNotBlank();
    return code;
  }

  /** Compiles the class Example against Spark 3.5, and gives its jar. */
  static Path javaJar(Path folder) throws Exception {
    Path source =
        Files.writeString(folder.resolve("Example.java"), code("docs/library.md", "java"));
    String classPath;
    try (Stream<Path> jars = Files.list(PythonTools.spark(3).resolve("jars"))) {
      classPath =
          Stream.concat(Stream.of(LIBRARY), jars)
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
    }
    Path jar = folder.resolve("example.jar");
    runTool("javac", "-proc:none", "-cp", classPath, source.toString());
    runTool("jar", "cf", jar.toString(), "-C", folder.toString(), "Example.class");
    return jar;
  }

  private static void runTool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
