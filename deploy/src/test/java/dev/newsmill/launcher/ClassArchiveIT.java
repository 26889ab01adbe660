package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveIT {
  private static final String JOB = "warc-counter --input {} --output out";

  @TempDir Path folder;

  @Test
  @LongTest
  void afterTheFirstJobSparksClassesComeFromTheArchive() throws Exception {
    Newsmill newsmill = new Newsmill(folder);
    if (!hasArchive()) {
      newsmill.line(JOB, Newsmill.CRAWL).succeeded();
    }
    for (int seconds = 0; !hasArchive(); seconds++) {
      assertThat(seconds).as("seconds to make the archive").isLessThan(600);
      Thread.sleep(1000);
    }

    newsmill
        .with("SPARK_CONF_DIR", Newsmill.HOME.resolve("conf"))
        .with("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=loaded")
        .line(JOB, Newsmill.CRAWL)
        .succeeded();

    assertThat(Files.readAllLines(folder.resolve("loaded")))
        .filteredOn(line -> line.contains(" org.apache.spark.SparkContext "))
        .singleElement()
        .asString()
        .endsWith("source: shared objects file");
  }

  @Test
  void aCacheThatCannotBeWrittenStopsNothing() throws Exception {
    Newsmill.script(folder.resolve("spark/bin/spark-submit"), "echo \"$SPARK_SUBMIT_OPTS\"");
    Files.createFile(
        Files.createDirectory(folder.resolve("spark/jars")).resolve("spark-core_2.12-3.5.9.jar"));
    Files.createFile(folder.resolve("file"));
    Newsmill newsmill = new Newsmill(folder).with("SPARK_HOME", folder.resolve("spark"));

    for (String cache : new String[] {"file/cache", "off"}) {
      assertThat(newsmill.with("NEWSMILL_CACHE_DIR", cache).line(JOB, "in").succeeded().out())
          .contains("-XX:Tier4")
          .doesNotContain("ClassList");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("spark", "file");
  }

  @Test
  void aShortRunStartsQuicklyAndNoRunWithoutSparkMakesTheGeneralArchive() throws Exception {
    Newsmill.script(
        folder.resolve("spark/bin/spark-submit"),
        """
        echo "$SPARK_SUBMIT_OPTS"
        list=${SPARK_SUBMIT_OPTS#*ClassList=}
        [ "$list" = "$SPARK_SUBMIT_OPTS" ] || echo 'java/lang/Object id: 0' >"${list%%.classes*}.classes"
        """);
    Files.createFile(
        Files.createDirectory(folder.resolve("spark/jars")).resolve("spark-core_2.12-3.5.9.jar"));
    Newsmill newsmill =
        new Newsmill(folder)
            .with("SPARK_HOME", folder.resolve("spark"))
            .with("NEWSMILL_CACHE_DIR", "cache");
    String job = "similarity --input {} --output out";

    assertThat(newsmill.line(job + " --top 500", Newsmill.ARTICLES).succeeded().out())
        .contains("-XX:Tier4", "ClassList");
    assertThat(folder.resolve("cache")).isEmptyDirectory();
    assertThat(
            newsmill
                .with("NEWSMILL_CACHE_DIR", "off")
                .line(job, Newsmill.ARTICLES)
                .succeeded()
                .out())
        .contains("-XX:TieredStopAtLevel=1")
        .doesNotContain("-XX:Tier4");
  }

  private static boolean hasArchive() throws Exception {
    return Newsmill.classArchive().exists();
  }
}
