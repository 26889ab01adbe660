package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The daily pipeline on nothing but a list of outlets: one day by Oozie, and the next by Airflow.
 */
@LongTest
class FeedPipelineIT {
  private static final String FIRST_DAY = "2023-03-03";
  private static final String SECOND_DAY = "2023-03-04";
  private static final String FLOOD = "Flood drives 2,000 from their homes in Tarn Bridge";
  private static final String FOLLOW_UP = "Tarn Bridge counts the cost of the flood";

  /** Only YARN can be scheduled, so this takes each job back to local mode. */
  private static final String LOCAL_SUBMIT =
      """
      words=()
      for word; do
        case $word in
          yarn) word='local[*]' ;;
          cluster | *deployMode=cluster) word=${word/cluster/client} ;;
        esac
        words+=("$word")
      done
      SPARK_LOCAL_IP=127.0.0.1 exec "$SPARK_HOME/bin/spark-submit" --conf spark.ui.enabled=false "${words[@]}"
      """;

  @TempDir Path folder;

  @Test
  void aStoryKeepsItsIdOverTwoDaysOfFeeds() throws Exception {
    List<NewsSite> papers = List.of(new NewsSite(), new NewsSite());
    String flood = publishTheSamples(papers);
    Path submit = folder.resolve("bin/spark-submit");
    Newsmill.script(submit, "exec bash -c " + Shell.quote(LOCAL_SUBMIT) + " submit \"$@\"");
    try (Site one = new Site().serve(papers.get(0));
        Site other = new Site().serve(papers.get(1))) {
      String outlets =
          "feed-collector { delay = 0s, site = [\"%s\", \"%s\"] }"
              .formatted(one.url(), other.url());
      Newsmill newsmill =
          new Newsmill(folder)
              .with("NEWSMILL_CONF_DIR", PipelineSetup.conf(folder, outlets))
              .with("SPARK_HOME", PythonTools.spark(3))
              .withFirstOnPath(submit.getParent());

      assertThat(newsmill.line("schedule oozie --output app").succeeded().err())
          .contains("collects with feed-collector.");
      Map<String, List<String>> actions =
          new OozieReading(folder.resolve("app"), "", SECOND_DAY + "T06:00Z").actions();
      assertThat(actions.keySet()).containsExactly("feed-collector", "lda-trends", "similarity");
      for (List<String> arguments : actions.values()) {
        newsmill.running(submit).run(arguments.toArray(String[]::new)).succeeded();
      }

      papers
          .get(0)
          .publish(
              FOLLOW_UP,
              StringUtils.substringAfter(flood, ". ") + " Insurers have begun to count the cost.",
              noonOf(SECOND_DAY));
      Airflow.install(folder, newsmill).run("newsmill_daily", SECOND_DAY);
    }

    Results collected = Results.of(folder.resolve("pipeline/feed-collector"));
    assertThat(collected.counts()).containsEntry("articles", 49L).containsEntry("added", 1L);
    Results topics = Results.of(folder.resolve("pipeline/lda-trends/" + SECOND_DAY));
    assertThat(topics.counts()).containsEntry("articles", 49L);
    assertThat(topics.tables().get("topics")).hasSize(2);
    assertThat(
            List.of(
                storyOf(FLOOD, SECOND_DAY, collected), storyOf(FOLLOW_UP, SECOND_DAY, collected)))
        .containsOnly(storyOf(FLOOD, FIRST_DAY, collected));
    assertThat(
            Results.of(folder.resolve("pipeline/similarity/" + SECOND_DAY))
                .counts()
                .get("stories_continued"))
        .isPositive();
  }

  /** All on the first day, and at the two papers in turn. Gives the text of the flood's report. */
  private static String publishTheSamples(List<NewsSite> papers) throws IOException {
    List<JsonNode> samples = Released.jsonLines(Files.readString(Path.of(Newsmill.ARTICLES)));
    String flood = "";
    for (int i = 0; i < samples.size(); i++) {
      String title = samples.get(i).get("title").asText();
      String body = samples.get(i).get("body").asText();
      papers.get(i % 2).publish(title, body, noonOf(FIRST_DAY));
      flood = title.equals(FLOOD) ? body : flood;
    }
    return flood;
  }

  private String storyOf(String title, String day, Results collected) throws IOException {
    String id =
        collected
            .column("articles", "id")
            .get(collected.column("articles", "title").indexOf(title));
    Results stories = Results.of(folder.resolve("pipeline/similarity/" + day));
    return stories
        .column("article_stories", "story")
        .get(stories.column("article_stories", "id").indexOf(id));
  }

  private static Instant noonOf(String day) {
    return Instant.parse(day + "T12:00:00Z");
  }
}
