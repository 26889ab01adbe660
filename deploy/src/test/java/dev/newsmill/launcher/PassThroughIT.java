package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher hands on to spark-submit. */
class PassThroughIT {
  @TempDir Path folder;

  /** The command on one line. */
  private String dryRun(Newsmill newsmill, String options) throws Exception {
    String args = "lda-trends --profile yarn --dry-run --input in --output out " + options;
    return newsmill.run(args.split(" ", -1)).succeeded().out().replace(" \\\n ", "").strip() + " ";
  }

  @Test
  void queuePrincipalKeytabAndAnyConfBeatTheSettings() throws Exception {
    String command =
        dryRun(
            new Newsmill(folder),
            "--set spark.queue=other --queue night --principal me@EXAMPLE.ORG --keytab my.keytab"
                + " --conf spark.a=b=c --conf spark.driver.memory=3g --conf spark.yarn.maxAppAttempts=2"
                + " --conf spark.app.name=mine --set spark.event-log=hdfs:///events");
    assertThat(command)
        .contains(
            "--name mine ",
            "--queue night ",
            "--principal me@EXAMPLE.ORG --keytab my.keytab ",
            "--conf spark.a=b=c ",
            "--conf spark.yarn.submit.waitAppCompletion=true ",
            "--driver-memory 3g ",
            "--conf spark.yarn.maxAppAttempts=2 ",
            "--conf spark.eventLog.dir=hdfs:///events --conf spark.eventLog.enabled=true ")
        .doesNotContain("other", "maxAppAttempts=1");
  }

  @Test
  void aValueThatEqualsTheDefaultStillReachesTheDriver() throws Exception {
    assertThat(dryRun(new Newsmill(folder), "--model m --topics 5 --set max-driver-tokens=9"))
        .contains("--set topics=5 ", "--set max-driver-tokens=9 ")
        .doesNotContain("words=", "solr");
  }

  @Test
  void aShippedSideFileJoinsTheFilesOfTheSiteOrOfTheUser() throws Exception {
    Files.writeString(folder.resolve("stop.txt"), "river");
    Files.writeString(
        folder.resolve("spark-defaults.conf"), "# Ours.\nspark.files   /etc/a.xml,/etc/b.xml \n");
    Newsmill newsmill = new Newsmill(folder).with("SPARK_CONF_DIR", folder);

    assertThat(dryRun(newsmill, "--stop-words stop.txt"))
        .containsPattern(
            "--files \\S+/(newsmill-stop-words\\d+),/etc/a.xml,/etc/b.xml .*stop-words=\\1");
    assertThat(dryRun(newsmill, "--stop-words stop.txt --set spark.conf.spark.files=mine.txt"))
        .containsPattern("--files \\S+/newsmill-stop-words\\d+,mine.txt ");
  }

  @Test
  void solrsConfigSetComesFromConf() throws Exception {
    String command =
        new Newsmill(folder).run("lda-trends", "-m", "trend", "--dry-run").succeeded().out();
    assertThat(command)
        .contains("conf/solr/schema.xml", "conf/solr/solrconfig.xml")
        .doesNotContain("output=");
  }

  @Test
  void theDriverGetsOnlyTheStrongerAddressOfSolr() throws Exception {
    Newsmill newsmill = new Newsmill(folder).with("NEWSMILL_ZOOKEEPER", "weak:1");
    assertThat(dryRun(newsmill, "-m index --solr http://strong"))
        .contains("http://strong")
        .doesNotContain("weak");
    assertThat(dryRun(newsmill, "-m index --set solr=http://weak -z strong:1"))
        .contains("zookeeper=strong:1")
        .doesNotContain("weak");
  }

  @Test
  void helpAndAWrongOptionNeedNoSpark() throws Exception {
    Newsmill sparkless = new Newsmill(folder).with("SPARK_HOME", folder);
    assertThat(sparkless.run("lda-trends", "--help").succeeded().out())
        .contains("-z, --zookeeper", "--keytab");
    assertThat(sparkless.run("lda-trends", "--topicz", "3").error())
        .contains("Did you mean --topic");
  }
}
