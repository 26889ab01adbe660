package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.LongTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What "newsmill schedule" takes and refuses, for either scheduler. No job runs here. */
class ScheduleIT {
  @TempDir Path folder;

  private Newsmill withProfile(String settings) throws IOException {
    Path stock = Newsmill.HOME.resolve("conf");
    Path conf = Files.createDirectories(folder.resolve("conf/solr")).getParent();
    Files.copy(stock.resolve("newsmill.conf"), conf.resolve("newsmill.conf"));
    Files.copy(stock.resolve("solr/schema.xml"), conf.resolve("solr/schema.xml"));
    Files.writeString(
        conf.resolve("yarn.conf"), Files.readString(stock.resolve("yarn.conf")) + settings);
    return new Newsmill(folder).with("NEWSMILL_CONF_DIR", conf);
  }

  @ParameterizedTest
  @LongTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lda-trends.engine = gibs|Use one of gibbs, mllib
          fbi-crawler.source = dojj|Use one of fbi, doj
          schedule.timeout = 6s|Use a minute or more
          nyt-collector.bodies = true|finds no new ones
          spark { principal = me, keytab = "/my keys/me.keytab" }|a path with no spaces
          schedule.collectors = [feeds]|Choose among feed-collector
          schedule.collectors = [feed-collector]|No outlet was named
          format = xml|Cannot use format = xml
          entity-graph { index = wiki, hops = 3 }|Cannot use hops = 3
          similarity.spark.master = local|A schedule runs on YARN
          lda-trends.mode = index|set lda-trends.solr-schema to its hdfs:// address
          fbi-crawler.proxy = "http://me:hunter2@localhost:1"|fbi-crawler.proxy holds a secret
          schedule.crawl = "https://me:hunter2@localhost/%Y"|schedule.crawl holds a secret
          spark.conf.spark.hadoop.fs.s3a.secret.key = hunter2|to a credential provider
          spark.conf.spark.driver.extraJavaOptions = "-Dpassword=hunter2"|spark-defaults.conf
          """)
  void aMistakeInConfShowsBeforeAnyRun(String settings, String cure) throws Exception {
    assertThat(withProfile(settings).line("schedule airflow").error())
        .contains(cure)
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @LongTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed-collector.delay = 2s|fbi-crawler nyt-collector
          contact = me, feed-collector.site = a.example, fbi-crawler.source = doj|feed-collector fbi-crawler
          feed-collector.site = a.example, schedule.collectors = nyt-collector|nyt-collector
          """)
  void runsTheCollectorsThatAreConfigured(String settings, String collectors) throws Exception {
    assertThat(
            Json.MAPPER
                .readTree(withProfile(settings).line("schedule airflow").succeeded().out())
                .get("collectors"))
        .map(JsonNode::asText)
        .containsExactly(collectors.split(" "));
  }

  @Test
  void takesTheCuresAndLeavesOutWhatTheSchedulerSets() throws Exception {
    String settings =
        """
        lda-trends { mode = index, solr-schema = "hdfs:///schema.xml", output = mine }
        fbi-crawler.proxy = "http://localhost:1"
        spark.conf.spark.yarn.security.tokens.hive.enabled = false
        """;
    JsonNode jobs =
        Json.MAPPER
            .readTree(withProfile(settings).line("schedule airflow").succeeded().out())
            .get("jobs");
    assertThat(jobs.at("/lda-trends/arguments"))
        .map(JsonNode::asText)
        .containsExactly("--set", "mode=index", "--set", "solr-schema=hdfs:///schema.xml");
  }
}
