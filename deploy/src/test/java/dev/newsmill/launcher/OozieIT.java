package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application that "newsmill schedule oozie" writes. No Oozie server runs it here. */
class OozieIT {
  private static final String NEXT_MORNING = "2015-01-11T06:00Z";

  @TempDir Path folder;

  private Newsmill configured(Site sources, String settings) throws IOException {
    return new Newsmill(folder)
        .with("NEWSMILL_CONF_DIR", PipelineSetup.conf(folder, sources, settings));
  }

  @Test
  void isValidByOoziesSchemas() throws Exception {
    Source[] schemas =
        Stream.of("oozie-workflow-1.0", "spark-action-1.0", "oozie-coordinator-0.5")
            .map(name -> new StreamSource(Needs.data("oozie/" + name + ".xsd").toFile()))
            .toArray(Source[]::new);
    Validator validator =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(schemas)
            .newValidator();
    for (String file :
        List.of("workflow", "coordinator", "monthly/workflow", "monthly/coordinator")) {
      validator.validate(
          new StreamSource(Newsmill.HOME.resolve("deploy/oozie/" + file + ".xml").toFile()));
    }
    String daily = Files.readString(Newsmill.HOME.resolve("deploy/oozie/workflow.xml"));
    for (List<String> unused :
        List.of(List.of("feed-collector"), List.of("fbi-crawler", "nyt-collector"))) {
      String fitted = OozieWorkflow.without(unused, daily);
      assertThat(fitted).doesNotContain(unused);
      validator.validate(new StreamSource(new StringReader(fitted)));
    }
  }

  @Test
  void takesItsOptionsFromConfAndSkipsWhatIsNotConfigured() throws Exception {
    try (Site sources = new Site()) {
      Newsmill newsmill =
          configured(
              sources,
              """
              spark { queue = night, principal = "me@EXAMPLE.ORG", keytab = /me.keytab }
              similarity.embeddings = "owner/name"
              spark.conf.spark.driver.extraJavaOptions = "-Da=é -Db"
              spark.conf.spark.executorEnv.MY_WORDS = "a \\"b c\\" d"
              """);
      assertThat(newsmill.line("schedule oozie --output app").succeeded().err())
          .contains("spark.principal and spark.keytab are left out");
      Files.writeString(folder.resolve("app/workflow.xml"), "stale");
      newsmill.line("schedule oozie --output app").succeeded();
      assertThat(newsmill.line("schedule oozie --output pipeline-conf").error())
          .contains("pipeline-conf is there already");
    }

    OozieReading daily = new OozieReading(folder.resolve("app"), "", NEXT_MORNING);
    Map<String, List<String>> actions = daily.actions();
    assertThat(actions.keySet())
        .containsExactly("fbi-crawler", "nyt-collector", "lda-trends", "similarity");
    assertThat(actions.get("lda-trends"))
        .startsWith("--master", "yarn", "--deploy-mode", "cluster")
        .doesNotContain("--principal", "--keytab")
        .containsSequence("--queue", "night", "--driver-memory", "768m")
        .containsSequence("--conf", "spark.driver.extraJavaOptions=-Da=é -Db")
        .containsSequence("--conf", "spark.executorEnv.MY_WORDS=a \"b c\" d");
    assertThat(actions.get("similarity"))
        .containsSequence("--conf", "spark.jars=" + folder.resolve("app/jars/newsmill-onnx.jar"))
        .containsSequence("--set", "previous=pipeline/similarity/2015-01-09");
    assertThat(folder.resolve("app/jars/newsmill-onnx.jar")).isNotEmptyFile();
    assertThat(daily.launcherQueues()).hasSize(5).containsOnly("night");
    assertThat(new OozieReading(folder.resolve("app"), "monthly", NEXT_MORNING).actions())
        .isEmpty();
  }

  @ParameterizedTest
  @LongTest
  @ValueSource(strings = {"-Da --add-opens=b", "a--b", "\"a b\"", "a "})
  void refusesAValueThatOozieWouldAlter(String value) throws Exception {
    try (Site sources = new Site()) {
      assertThat(
              configured(sources, "spark.conf.spark.mine = " + Json.of(value))
                  .line("schedule oozie --output app")
                  .error())
          .contains("Oozie would alter spark.mine");
    }
    assertThat(folder.resolve("app")).doesNotExist();
  }

  @Test
  @LongTest
  void refusesASideFileThatTheClusterCannotRead() throws Exception {
    Files.writeString(folder.resolve("stop.txt"), "river");
    try (Site sources = new Site()) {
      assertThat(
              configured(sources, "lda-trends.stop-words = stop.txt")
                  .line("schedule oozie --output app")
                  .error())
          .contains("Put it on HDFS");
    }
    assertThat(folder.resolve("app")).doesNotExist();
  }

  @Test
  @LongTest
  void eachActionRunsUnderTheRealSparkSubmit() throws Exception {
    Files.copy(Path.of(Newsmill.CRAWL), folder.resolve("2014-12.warc"));
    try (Site sources = PipelineSetup.sources()) {
      String provider = "localjceks://file" + PipelineSetup.keyStore(folder);
      Newsmill newsmill =
          configured(
              sources,
              PipelineSetup.keyAndIndex(provider, PipelineSetup.INDEX)
                  + "schedule.crawl = \"%Y-%m.warc\"");
      // Only a profile on YARN can be scheduled. Each action goes back to local mode below.
      Files.writeString(
          folder.resolve("pipeline-conf/local.conf"),
          "spark.master = yarn",
          StandardOpenOption.APPEND);
      newsmill.line("schedule oozie --profile local --output app").succeeded();
      Map<String, List<String>> actions =
          new OozieReading(folder.resolve("app"), "", NEXT_MORNING).actions();
      actions.putAll(
          new OozieReading(folder.resolve("app"), "monthly", "2015-01-01T06:00Z").actions());
      Newsmill sparkSubmit =
          newsmill
              .running(PythonTools.spark(3).resolve("bin/spark-submit"))
              .with("SPARK_HOME", PythonTools.spark(3));
      for (List<String> arguments : actions.values()) {
        arguments.set(arguments.indexOf("--master") + 1, "local[*]");
        sparkSubmit.run(arguments.toArray(String[]::new)).succeeded();
      }
    }
    PipelineSetup.assertTheDayIsDone(
        FileSystem.getLocal(new Configuration()),
        new org.apache.hadoop.fs.Path("file:" + folder.resolve("pipeline")));
    assertThat(Results.of(folder.resolve("pipeline/warc-counter/2014-12")).counts())
        .containsEntry("pages", 48L);
  }
}
