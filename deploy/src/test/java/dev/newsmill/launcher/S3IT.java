package dev.newsmill.launcher;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.S3Server;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every job's jar with its input and output on S3, and the connector's two jars in spark.jars. */
@LongTest
class S3IT {
  private static final String ROOT = S3Server.BUCKET + "/jobs";
  private static final String S3A = "spark.hadoop.fs.s3a.";

  @TempDir static Path folder;
  private static Newsmill newsmill;
  private static FileSystem s3;
  private static final Map<String, String> PROPERTIES = new TreeMap<>();

  @BeforeAll
  static void fillTheBucket() throws Exception {
    S3Server server = S3Server.shared();
    server.settings().forEach((name, value) -> PROPERTIES.put("spark.hadoop." + name, value));
    PROPERTIES.put(
        "spark.jars",
        S3Server.connectorJars().stream().map(Path::toString).collect(Collectors.joining(",")));
    Files.writeString(folder.resolve("s3.conf"), properties("spark.conf.\"%s\" = \"%s\"\n"));
    newsmill =
        new Newsmill(folder)
            .with("AWS_EC2_METADATA_DISABLED", true)
            .with("NYT_API_KEY", TimesSite.KEY);
    Path samples = Newsmill.HOME.resolve("deploy/samples");
    FileUtils.copyDirectory(samples.toFile(), folder.resolve("in").toFile());
    s3 = FileSystem.newInstance(URI.create(S3Server.BUCKET), server.configuration());
    s3.copyFromLocalFile(new org.apache.hadoop.fs.Path(samples.toUri()), onS3("in"));
  }

  @AfterAll
  static void disconnect() throws IOException {
    s3.close();
  }

  @Test
  void warcCounterCountsArchivesAndShowReadsThemWithTheSameProperties() throws Exception {
    String job = "warc-counter --input ROOT/in/crawl.warc --set split-size=32KiB";
    assertThat(runTwice(job, "counts").counts()).containsEntry("pages", 48L);

    assertThat(newsmill.line("show {} timeline --json" + flags(), onS3("counts")).succeeded().out())
        .isNotEmpty()
        .isEqualTo(newsmill.line("show counts timeline --json").succeeded().out());
  }

  @Test
  void ldaTrendsFindsTopics() throws Exception {
    Results results =
        runTwice("lda-trends --input ROOT/in/articles.jsonl --set max-sweeps=50", "topics");
    assertThat(results.tables().get("topics")).hasSize(5);
  }

  @Test
  void similarityKeepsItsCacheThere() throws Exception {
    String job = "similarity --input ROOT/in/articles.jsonl --cache ROOT/cache";
    run(job, "alike");
    Results results = run(job, "alike");
    assertThat(results.counts()).containsEntry("articles_from_cache", 48L);
    assertThat(results.tables().get("neighbors")).isNotEmpty();
    assertThat(names(onS3("cache"))).isNotEmpty();
  }

  @Test
  void entityGraphKeepsItsIndexThere() throws Exception {
    runTwice("entity-graph index --dumps ROOT/in/wiki", "index");
    Results results =
        runTwice("entity-graph graph --index ROOT/index --input ROOT/in/articles.jsonl", "graph");
    assertThat(results.tables().get("nodes")).isNotEmpty();
  }

  @Test
  void theCollectorsAddToTheirStoresAndNoCommandLineHasTheSecret() throws Exception {
    FbiSite releases = new FbiSite(5);
    TimesSite times =
        new TimesSite().publish("budgets", 4, "2015-01-01T12:00:00Z", Duration.ofDays(1));
    Set<String> commands = ConcurrentHashMap.newKeySet();
    try (Site site = new Site().serve(releases).serve(times)) {
      site.serve(
          hit -> {
            ProcessHandle.current()
                .descendants()
                .forEach(it -> it.info().commandLine().ifPresent(commands::add));
            return null;
          });
      String options = " --delay 0s --base-url " + site.url();
      String nyt = "nyt-collector --query budgets --bodies" + options;
      run("fbi-crawler" + options, "fbi");
      run(nyt + " --until 2015-01-03", "nyt");
      releases.publish(3);

      assertThat(run("fbi-crawler" + options, "fbi").tables().get("articles")).hasSize(8);
      assertThat(run(nyt + " --until 2015-02-01", "nyt").tables().get("articles")).hasSize(4);
    }
    assertThat(String.join("\n", commands))
        .contains(S3A + "endpoint")
        .doesNotContain(PROPERTIES.get(S3A + "secret.key"));
  }

  @Test
  void previewTakesTheSitesDefaults() throws Exception {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("spark-defaults.conf"), properties("%s %s\n"));

    assertThat(
            newsmill
                .with("SPARK_CONF_DIR", site)
                .line("preview --input {}", onS3("in/articles.jsonl"))
                .succeeded()
                .out())
        .contains("articles 48");
  }

  @Test
  void theDoctorTriesEachPathAndLeavesNothing() throws Exception {
    String report =
        newsmill
            .line(
                "doctor --config s3.conf --input {} --output {} --output s3a://lost/a --output s3://news/a",
                onS3("in"),
                onS3("new/out"))
            .out();

    assertThat(report)
        .containsPattern("ok +S3 connector +hadoop-aws 3.3.4")
        .containsPattern("ok +Input +" + ROOT + "/in can be read")
        .containsPattern("ok +Output +" + ROOT + "/new/out can be created")
        .containsPattern("FAILED +Output +There is no bucket lost")
        .containsPattern("FAILED +Output .*Write s3a://")
        .contains("2 failed");
    assertThat(s3.exists(onS3("new"))).isFalse();
  }

  @Test
  void aJobNamesWhatKeepsItFromS3() throws Exception {
    String job =
        "warc-counter --config s3.conf --input in/crawl.warc --output "
            + onS3("none")
            + " --conf {}";
    String withoutSdk = "spark.jars=" + S3Server.connectorJars().get(0);
    // The invented keys lack the session token that this provider wants.
    String noToken =
        S3A + "aws.credentials.provider=org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider";

    assertThat(newsmill.line(job, withoutSdk).error()).contains("aws-java-sdk-bundle:1.12.262");
    assertThat(newsmill.line(job, noToken).error()).contains("There are no credentials for S3.");
    try (Site refusing = new Site().serve(hit -> status(403))) {
      assertThat(newsmill.line(job, S3A + "endpoint=" + refusing.url()).error())
          .contains("S3 refused access to " + ROOT);
    }
  }

  /** Runs it on S3 and, at the same time, on local disk. ROOT stands for either place. */
  private static Results run(String job, String output) throws Exception {
    Future<Newsmill.Ended> local = newsmill.start(job.replace("ROOT/", "") + " --output " + output);
    try {
      runOnS3(job, output);
    } finally {
      local.get().succeeded();
    }
    return assertSameAsLocal(output);
  }

  /** The second run has to replace the first one's output. */
  private static Results runTwice(String job, String output) throws Exception {
    run(job, output);
    runOnS3(job, output);
    return assertSameAsLocal(output);
  }

  private static void runOnS3(String job, String output) throws Exception {
    newsmill
        .line(job.replace("ROOT", ROOT) + " --config s3.conf --output {}", onS3(output))
        .succeeded();
  }

  private static Results assertSameAsLocal(String output) throws IOException {
    Results results = Results.of(s3, onS3(output));
    Results local = Results.of(folder.resolve(output));
    assertThat(results.counts()).isEqualTo(local.counts());
    assertThat(results.tables().toString().replace(ROOT, ""))
        .isEqualTo(local.tables().toString().replace(folder.toString(), ""));
    assertThat(names(onS3(""))).noneMatch(name -> name.startsWith("."));
    return results;
  }

  private static org.apache.hadoop.fs.Path onS3(String name) {
    return new org.apache.hadoop.fs.Path(ROOT + "/" + name);
  }

  private static Stream<String> names(org.apache.hadoop.fs.Path path) throws IOException {
    return Stream.of(s3.listStatus(path)).map(file -> file.getPath().getName());
  }

  private static String flags() {
    return properties(" --conf %s=%s");
  }

  private static String properties(String form) {
    return PROPERTIES.entrySet().stream()
        .map(property -> form.formatted(property.getKey(), property.getValue()))
        .collect(Collectors.joining());
  }
}
