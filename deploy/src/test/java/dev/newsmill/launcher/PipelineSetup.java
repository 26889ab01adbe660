package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.job.Credential;
import dev.newsmill.output.Summary;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;

/** A day of invented news, a conf/ that points the schedules at it, and what must come of it. */
final class PipelineSetup {
  static final String DAY = "2015-01-10";

  /** Of the samples' wiki. */
  static final Path INDEX =
      Newsmill.HOME.resolve("jobs/entity-graph/src/test/resources/index-format-1");

  /** For each of two days, one press release and six stories of each subject. */
  private static final long ARTICLES = 26;

  private PipelineSetup() {}

  /** Stands in for both services, with news on the days around {@link #DAY} too. */
  static Site sources() {
    TimesSite times = new TimesSite();
    for (String subject : List.of("budgets", "Marrowby and Port Sellin")) {
      times.publish(subject, 30, "2015-01-08T01:00:00Z", Duration.ofHours(4));
    }
    return new Site().serve(new FbiSite(20)).serve(times);
  }

  /** Copies conf/ into the folder, and adds settings as a user would. */
  static Path conf(Path folder, Site sources, String more) throws IOException {
    String services =
        """
        fbi-crawler { base-url = "%1$s", delay = 0s }
        nyt-collector { base-url = "%1$s", delay = 0s, query = [budgets, Marrowby] }
        """;
    return conf(folder, services.formatted(sources.url()) + more);
  }

  /** The same with no collector's settings. */
  static Path conf(Path folder, String more) throws IOException {
    Path conf = Files.createDirectories(folder.resolve("pipeline-conf"));
    for (String file : List.of("newsmill.conf", "local.conf", "yarn.conf", "log4j2.properties")) {
      Files.copy(Newsmill.HOME.resolve("conf").resolve(file), conf.resolve(file));
    }
    String settings =
        """
        schedule { root = pipeline, collect-days = 2, window-days = 7 }
        spark { driver-memory = 704m, executor-memory = 640m, executor-cores = 1, executors = 1 }
        lda-trends { topics = 2, spark.driver-memory = 768m }
        similarity.stories = true
        entity-graph.spark.driver-memory = 704m
        """;
    Files.writeString(conf.resolve("newsmill.conf"), settings + more, StandardOpenOption.APPEND);
    return conf;
  }

  /** Makes a store with the Times's key. */
  static Path keyStore(Path folder) throws IOException {
    Path store = folder.resolve("keys.jceks");
    try (OutputStream out = Files.newOutputStream(store)) {
      Credential.writeStore(Map.of("nyt-api-key", TimesSite.KEY), out);
    }
    return store;
  }

  /** The settings that name such a store and an index. */
  static String keyAndIndex(String provider, Object index) {
    return """
        spark.conf."spark.hadoop.hadoop.security.credential.provider.path" = "%s"
        entity-graph.index = "%s"
        """
        .formatted(provider, index);
  }

  static void assertTheDayIsDone(FileSystem fs, org.apache.hadoop.fs.Path root) throws IOException {
    for (String job : List.of("fbi-crawler", "nyt-collector")) {
      assertThat(Results.of(fs, root.suffix("/" + job)).column("articles", "published"))
          .map(time -> time.substring(0, DAY.length()))
          .containsOnly("2015-01-09", DAY);
    }
    for (String job : List.of("lda-trends", "similarity", "entity-graph")) {
      org.apache.hadoop.fs.Path output = root.suffix("/" + job + "/" + DAY);
      assertThat(Results.of(fs, output).counts()).as(job).containsEntry("articles", ARTICLES);
      Summary summary = Summary.read(fs, output).orElseThrow();
      assertThat(summary.settings())
          .containsEntry("from", "2015-01-04")
          .containsEntry("until", "2015-01-11");
      int heap = job.equals("lda-trends") ? 768 : 704;
      assertThat((Integer) summary.runtime().get("driver_heap_mb"))
          .as(job)
          .isBetween(heap - 40, heap);
    }
    assertThat(Results.of(fs, root.suffix("/lda-trends/" + DAY)).tables().get("topics")).hasSize(2);
    assertThat(Results.of(fs, root.suffix("/similarity/" + DAY)).tables().get("neighbors"))
        .isNotEmpty();
    Summary stories = Summary.read(fs, root.suffix("/similarity/" + DAY)).orElseThrow();
    assertThat(stories.settings()).containsEntry("previous", "pipeline/similarity/2015-01-09");
    assertThat(stories.counts().get("stories")).isPositive();
    assertThat(Results.of(fs, root.suffix("/entity-graph/" + DAY)).tables().get("nodes"))
        .isNotEmpty();
  }
}
