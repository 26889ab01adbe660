package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The graph of --input. */
class ArticlesTest {
  @TempDir Path folder;

  private Path articles(List<String> bodies) throws IOException {
    return Files.write(
        folder.resolve("articles.jsonl"),
        IntStream.range(0, bodies.size())
            .mapToObj(
                i -> Json.of(Map.of("id", "a" + i, "title", "The news", "body", bodies.get(i))))
            .toList());
  }

  @Test
  void writesMentionsWeightsSignaturesAndSimilarShapes() throws IOException {
    Path input =
        articles(
            List.of(
                "😀 They saw Jimmy Hoffa in Detroit with Ada Quill. Hoffa left.",
                "In Detroit, the FBI sought Jimmy Hoffa.",
                "A probe passed Venus and Mercury.",
                "nothing happened."));

    Run run = Run.graph(Detroit.INDEX, folder.resolve("out"), "--input", input);

    assertThat(run.cells("mentions", "id", "start", "end", "surface", "title"))
        .hasSize(9)
        .startsWith(
            "a0|12|23|Jimmy Hoffa|Jimmy Hoffa",
            "a0|27|34|Detroit|Detroit",
            "a0|40|49|Ada Quill|",
            "a0|51|56|Hoffa|Jimmy Hoffa");
    assertThat(run.cells("nodes.csv", "Label", "Mentions"))
        .hasSize(5)
        .contains("Jimmy Hoffa|3", "Detroit|2");
    assertThat(run.edges())
        .hasSize(4)
        .contains("Jimmy Hoffa|Detroit|2", "Federal Bureau of Investigation|Jimmy Hoffa|1");
    assertThat(run.cells("signatures", "id", "graphlets"))
        .containsExactly(
            "a0|[1,0,0,0,0,0,0,0,0]",
            "a1|[2,1,0,0,0,0,0,0,0]",
            "a2|[1,0,0,0,0,0,0,0,0]",
            "a3|[0,0,0,0,0,0,0,0,0]");
    assertThat(run.cells("similar", "id", "rank", "neighbor_id"))
        .hasSize(6)
        .startsWith("a0|1|a2", "a0|2|a1");
    assertThat(run.counts())
        .containsAllEntriesOf(
            Map.of(
                "articles",
                4L,
                "mentions",
                9L,
                "linked_mentions",
                8L,
                "unlinked_mentions",
                1L,
                "communities",
                2L));
  }

  @Test
  void offsetsCountInTheTidiedTextWhichCanBeKept() throws IOException {
    Path input = articles(List.of("<p>fish &amp; chips</p>\r\n<p>are sold in Detroit.</p>"));

    Run run =
        Run.graph(
            Detroit.INDEX, folder.resolve("out"), "--input", input, "--set", "keep-texts=true");

    assertThat(run.cells("texts", "id", "text"))
        .containsExactly("a0|fish & chips\n\nare sold in Detroit.");
    assertThat(run.cells("mentions", "start", "end", "surface")).containsExactly("26|33|Detroit");
  }

  @Test
  void aCorpusOfSeveralTasksKeepsItsOrderAndIsCutToMaxNodes() throws IOException {
    List<String> places = List.of("Detroit", "Detroit", "Venus", "New York", "Venus", "Detroit");
    Path input =
        articles(
            IntStream.range(0, 4200)
                .mapToObj(i -> "they went to " + places.get(i % 6) + ".")
                .toList());

    Run run = Run.graph(Detroit.INDEX, folder.resolve("out"), "--input", input, "--max-nodes", 2);

    assertThat(run.cells("mentions", "id"))
        .isEqualTo(IntStream.range(0, 4200).mapToObj(i -> "a" + i).toList());
    assertThat(run.cells("nodes.csv", "Label", "Mentions"))
        .containsExactly("Detroit|2100", "Venus|1400");
    assertThat(run.counts()).containsEntry("cut_entities", 1L);
  }

  @Test
  void articlesWithoutAKnownNameGiveAnEmptyGraphAndAWarning() throws IOException {
    Run run =
        Run.graph(
            Detroit.INDEX,
            folder.resolve("out"),
            "--input",
            articles(List.of("They met Ada Quill.")),
            "--hops",
            2);

    assertThat(run.output().resolve("nodes.csv"))
        .hasContent("Id,Label,Mentions,Community,PageRank");
    assertThat(run.screen().err()).contains("No name was linked to a page");
  }
}
