package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The doctor without a cluster. The tests on the sandboxes and on S3 have the rest. */
class DoctorIT {
  @TempDir Path folder;

  @Test
  void aLaptopPassesAndNoSiteIsCalledAndNothingIsLeft() throws Exception {
    Path temp = Files.createDirectory(folder.resolve("temp"));
    try (Site site = new Site()) {
      String report =
          new Newsmill(folder)
              .with("NYT_API_KEY", TimesSite.KEY)
              .with("NEWSMILL_CACHE_DIR", folder.resolve("cache"))
              .with("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temp)
              .line(
                  "doctor --input {} {} --output new/out --conf spark.hadoop.a.password=hunter2",
                  Newsmill.ARTICLES,
                  site.url() + "/a.warc?token=hunter2")
              .succeeded()
              .out();

      assertThat(report)
          .containsPattern("ok +Spark +3.5.\\d")
          .containsPattern("ok +Input .*articles.jsonl can be read")
          .containsPattern("unchecked +Input +http")
          .containsPattern("ok +Output .*new/out can be created")
          .containsPattern("note +S3 connector .*hadoop-aws:3.3.4")
          .containsPattern("ok +Credential .*nyt-api-key is in NYT_API_KEY")
          .contains("0 failed, 1 not checked")
          .doesNotContain(TimesSite.KEY, "hunter2");
      assertThat(site.hits()).isEmpty();
    }
    assertThat(folder.toFile().list()).containsExactly("temp");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void eachFaultGetsItsLineAndTheStatusSaysSo() throws Exception {
    Files.writeString(
        folder.resolve("my.conf"),
        """
        entity-graph.index = lost-index
        similarity.cache = my.conf/cache
        nyt-collector.query = budgets
        spark.conf."spark.jars" = lost.jar
        """);

    Newsmill.Ended doctor = new Newsmill(folder).line("doctor --config my.conf --profile local");

    assertThat(doctor.status()).isEqualTo(1);
    assertThat(doctor.out())
        .containsPattern("FAILED +Input +Nothing is at .*lost-index")
        .containsPattern("FAILED +Output .*my.conf is a file")
        .containsPattern("FAILED +Credential .*nyt-api-key is missing.*NYT_API_KEY")
        .containsPattern("FAILED +spark.jars .*lost.jar")
        .contains("4 failed");
  }

  @Test
  void whatFollowsAFailureIsNoPass() throws Exception {
    Newsmill.Ended doctor = new Newsmill(folder).line("doctor warc-counter --profile yarn");

    assertThat(doctor.status()).isEqualTo(1);
    assertThat(doctor.out())
        .containsPattern("FAILED +Hadoop +HADOOP_CONF_DIR is not set")
        .containsPattern("unchecked +Cluster")
        .containsPattern("unchecked +Staging folder")
        .doesNotContain("nyt");
    assertThat(new Newsmill(folder).line("doctor --set spark.driver-memory=4").out())
        .containsPattern("FAILED +Settings .*as in 1536m or 2g")
        .containsPattern("unchecked +The rest");
  }
}
