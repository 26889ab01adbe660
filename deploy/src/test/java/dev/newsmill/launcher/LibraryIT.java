package dev.newsmill.launcher;

import static dev.newsmill.launcher.ManualExamples.LIBRARY;
import static dev.newsmill.launcher.ManualExamples.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's Java, SQL and PySpark examples give the commands' results, on both Sparks. */
@LongTest
class LibraryIT {
  private static final String SESSION =
      "--master local[2] --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1"
          + " --conf spark.ui.enabled=false --conf spark.sql.shuffle.partitions=2"
          + " --conf spark.serializer=org.apache.spark.serializer.KryoSerializer"
          + " --conf spark.sql.ansi.enabled=true --conf spark.sql.session.timeZone=Asia/Tokyo";

  @TempDir static Path folder;

  @BeforeAll
  static void runTheCommandsAndCompileTheExample() throws Exception {
    Newsmill newsmill = new Newsmill(Files.createDirectory(folder.resolve("commands")));
    Path wiki = Newsmill.HOME.resolve("deploy/samples/wiki");
    newsmill.line("entity-graph index --dumps {} --output wiki-index", wiki).succeeded();
    for (String command :
        List.of(
            "lda-trends --topics 5 --seed 1 --period month --by section --terms ai=ai,chatbot*",
            "similarity --top 3 --stories",
            "entity-graph graph --index wiki-index")) {
      String output = command.substring(0, command.indexOf(' '));
      newsmill.line(command + " --input {} --output {}", Newsmill.ARTICLES, output).succeeded();
    }
    newsmill
        .line(
            "warc-counter --terms chatbot* --all-pages --input {} --output warc-counter",
            Newsmill.CRAWL)
        .succeeded();

    ManualExamples.javaJar(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void theExamplesGiveTheResultsOfTheCommands(int spark) throws Exception {
    Path here = Files.createDirectory(folder.resolve("spark-" + spark));
    Path temporary = Files.createDirectory(here.resolve("tmp"));
    Files.createSymbolicLink(here.resolve("deploy"), Newsmill.HOME.resolve("deploy"));
    Files.createSymbolicLink(here.resolve("wiki-index"), folder.resolve("commands/wiki-index"));
    Files.writeString(here.resolve("readme.py"), code("README.md", "python"));
    Files.writeString(here.resolve("example.py"), code("docs/library.md", "python"));
    Files.writeString(here.resolve("example.sql"), code("docs/library.md", "sql"));
    Newsmill submit =
        new Newsmill(here)
            .running(PythonTools.spark(spark).resolve("bin/spark-submit"))
            .with("SPARK_HOME", PythonTools.spark(spark))
            .with("SPARK_LOCAL_IP", "127.0.0.1")
            .with("PYSPARK_PYTHON", PythonTools.program("python"))
            .with("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + temporary);

    Newsmill.Ended java =
        submit.line(SESSION + " --jars {} --class Example ../example.jar", LIBRARY).succeeded();
    Path check = Newsmill.HOME.resolve("deploy/library/src/test/python/check_examples.py");
    Newsmill.Ended python =
        submit.line(SESSION + " --jars {} --py-files {} {}", LIBRARY, LIBRARY, check).succeeded();

    assertThat(java.out()).as("what the library prints").isEmpty();
    assertThat(python.out()).isEqualTo("equal\n");
    assertThat(temporary).isDirectoryNotContaining("glob:**/.newsmill-scratch-*");
  }
}
