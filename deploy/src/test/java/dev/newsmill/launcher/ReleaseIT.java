package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Build;
import dev.newsmill.Json;
import dev.newsmill.settings.Schema;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import dev.newsmill.testing.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked where there is no Maven, on the real Spark 3.5 and 4. */
class ReleaseIT {
  @TempDir static Path folder;
  private static Path home;
  private static Newsmill newsmill;

  @BeforeAll
  static void unpack() throws Exception {
    String name = "newsmill-" + Build.version();
    Path place = Files.createDirectory(folder.resolve("my tools"));
    new Newsmill(place)
        .running(Path.of("tar"))
        .line("xzf {}", Newsmill.HOME.resolve("deploy/target/" + name + ".tar.gz"))
        .succeeded();
    home = place.resolve(name);
    Newsmill.script(folder.resolve("bin/mvn"), "exit 127");
    newsmill =
        new Newsmill(folder)
            .running(home.resolve("deploy/newsmill"))
            .withFirstOnPath(folder.resolve("bin"))
            // For so few runs, making an archive of classes costs more than it saves.
            .with("NEWSMILL_CACHE_DIR", "off");
  }

  @Test
  void holdsAllThatAnEdgeNodeNeeds() throws Exception {
    assertThat(newsmill.line("--help").succeeded().out()).contains(Schema.jobs());
    assertThat(
            List.of(
                "README.md",
                "docs/cluster.md",
                "conf/solr/schema.xml",
                "deploy/samples/crawl.warc",
                "deploy/airflow/newsmill_dags.py",
                "deploy/oozie/monthly/workflow.xml"))
        .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
    assertThat(home.resolve("notices/THIRD-PARTY.txt"))
        .content()
        .contains("solr-solrj", "jwarc", "jsoup", "echarts", "opennlp", "networkanalysis")
        .contains(
            "langid",
            "lucene-analysis-nori",
            "morfologik-ukrainian",
            "sqlite",
            "onnxruntime",
            "tokenizers")
        .doesNotContain("GPL", "spark-core");
    assertThat(home.resolve("notices"))
        .isDirectoryRecursivelyContaining("glob:**/solr-solrj*/META-INF/NOTICE*")
        .isDirectoryRecursivelyContaining("glob:**/langid-java/LICENSE")
        .isDirectoryRecursivelyContaining("glob:**/polish.LICENSE.txt");
  }

  @Test
  void holdsAJarForEachJobAndTheLibraryWhichIsNoJob() throws Exception {
    assertThat(home.resolve("lib").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Schema.jobs().stream(), Stream.of("launcher", "library", "onnx"))
                .map(name -> "newsmill-" + name + ".jar")
                .toList());
    assertThat(home.resolve("lib/newsmill-library.jar"))
        .hasSameBinaryContentAs(
            Newsmill.HOME.resolve("deploy/library/target/newsmill-library.jar"));
    assertThat(newsmill.line("library").error()).contains("There is no command library");
  }

  @Test
  void saysWhatItLacks() throws Exception {
    assertThat(newsmill.with("SPARK_HOME", folder).line("demo").error())
        .contains("Point SPARK_HOME at Spark 3.5 or 4");
    assertThat(newsmill.line("sandbox up").error()).contains("Run it from a checkout");
  }

  @Test
  @LongTest
  void theDemoGivesTheSameOnBothSparks() throws Exception {
    onBothSparks("demo", "demo");
    assertThat(folder.resolve("demo-3").toFile().list())
        .contains("warc-counter", "lda-trends", "similarity", "entity-graph", "index.html");
    for (String job :
        folder.resolve("demo-3").toFile().list((dir, name) -> !name.equals("index.html"))) {
      assertSameResults("demo", job);
    }
  }

  @Test
  @LongTest
  void soDoStoriesWithAModel() throws Exception {
    TinyModel.write(folder.resolve("model"), "chatbot", "covid");
    Files.copy(home.resolve("deploy/samples/articles.jsonl"), folder.resolve("news.jsonl"));

    onBothSparks(
        "stories",
        "similarity --input news.jsonl --stories --embeddings model --method approximate --set max-driver-text=0");

    assertThat(assertSameResults("stories", "").counts().get("stories")).isGreaterThan(1);
  }

  @Test
  @LongTest
  void soDoesMllib() throws Exception {
    Files.copy(home.resolve("deploy/samples/articles.jsonl"), folder.resolve("articles.jsonl"));
    onBothSparks(
        "mllib", "lda-trends --engine mllib --set mllib-iterations=12 --input articles.jsonl");
    assertSameResults("mllib", "");
  }

  @Test
  @LongTest
  void soDoTheCollectors() throws Exception {
    try (Site site = PipelineSetup.sources();
        Site outlet = new Site().serve(new NewsSite().publish(3))) {
      onBothSparks("feeds", "feed-collector --delay 0s --site " + outlet.url());
      String options = " --delay 0s --from 2015-01-09 --until 2015-01-12 --base-url " + site.url();
      onBothSparks("fbi", "fbi-crawler" + options);
      onBothSparks("nyt", "nyt-collector --query budgets --bodies" + options);
    }
    assertThat(assertSameResults("feeds", "").counts()).containsEntry("articles", 3L);
    assertThat(assertSameResults("fbi", "").counts()).containsEntry("articles", 3L);
    assertThat(assertSameResults("nyt", "").counts())
        .containsEntry("articles", 18L)
        .containsEntry("without_body", 0L);
  }

  private static void onBothSparks(String output, String command) throws Exception {
    for (int major : List.of(3, 4)) {
      newsmill
          .with("SPARK_HOME", PythonTools.spark(major))
          .with("NYT_API_KEY", TimesSite.KEY)
          .line(command + " --output " + output + "-" + major)
          .succeeded();
    }
  }

  private static Results assertSameResults(String output, String job) throws IOException {
    Path on4 = folder.resolve(output + "-4").resolve(job);
    assertThat(
            Json.MAPPER
                .readTree(on4.resolve("summary.json").toFile())
                .at("/runtime/spark")
                .asText())
        .startsWith("4.");
    Results results = Results.of(folder.resolve(output + "-3").resolve(job));
    assertThat(Results.of(on4)).isEqualTo(results);
    return results;
  }
}
