package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The graph of --titles. */
class TitlesTest {
  @TempDir Path folder;

  private Run graph(String titles, Object... options) throws IOException {
    List<Object> all =
        new ArrayList<>(
            List.of("--titles", Files.writeString(folder.resolve("titles.txt"), titles)));
    all.addAll(List.of(options));
    return Run.graph(Detroit.INDEX, folder.resolve("out"), all.toArray());
  }

  @Test
  void writesTheInducedSubgraphAndReportsUnknownTitles() throws IOException {
    Run run =
        graph(
            "Jimmy_Hoffa\nJames Riddle Hoffa\nteamsters\nhttps://en.wikipedia.org/wiki/FBI#History\n\nPolice\nAtlantis\n");

    assertThat(run.cells("nodes.csv", "Id", "Label", "Mentions", "Community"))
        .containsExactly(
            "1|Jimmy Hoffa|2|0",
            "2|Teamsters|1|0",
            "9|Federal Bureau of Investigation|1|0",
            "12|Police|1|1");
    assertThat(run.cells("nodes.csv", "PageRank").stream().mapToDouble(Double::parseDouble).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(run.edges())
        .containsExactly(
            "Jimmy Hoffa|Teamsters|1",
            "Teamsters|Jimmy Hoffa|1",
            "Federal Bureau of Investigation|Jimmy Hoffa|1");
    assertThat(run.cells("orbits", "Id", "orbits"))
        .hasSize(4)
        .contains("1|[2,0,1,0,0,0,0,0,0,0,0,0,0,0,0]");
    assertThat(run.cells("unknown_titles.csv", "title")).containsExactly("Atlantis");
    assertThat(run.screen().err()).contains("lacks 1 title", "Atlantis");
    assertThat(run.counts())
        .containsAllEntriesOf(
            Map.of(
                "titles",
                6L,
                "unknown_titles",
                1L,
                "repeated_titles",
                1L,
                "nodes",
                4L,
                "edges",
                3L));
  }

  @Test
  void anAwkwardTitleStaysTextAndNodesCsvReadsBackAsTitles() throws Exception {
    Run run = graph("Detroit\n" + Detroit.AWKWARD, "--set", "wiki-url=https://wiki.example/wiki/");
    String nodes = Files.readString(run.output().resolve("nodes.csv"));

    assertThat(nodes).startsWith("Id,Label,Mentions,Community,PageRank\n").contains("\"'=Łódź");
    Document gexf =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(run.output().resolve("graph.gexf").toFile());
    assertThat(attributes(gexf, "node", "label")).containsExactly("Detroit", Detroit.AWKWARD);
    assertThat(attributes(gexf, "edge", "target")).containsExactly("3");
    assertThat(Files.readString(run.output().resolve("report.html")))
        .contains("%3D%C5%81%C3%B3d%C5%BA_%3Cb%3E_%26_")
        .doesNotContain("ź <b>");
    assertThat(graph(nodes).output().resolve("nodes.csv")).hasContent(nodes);
  }

  @Test
  void anOutputThatHoldsTheTitlesIsRefused() throws IOException {
    Path output = graph("Detroit").output();
    Path edited = Files.writeString(output.resolve("nodes.csv"), "Id,Label\n1,Venus\n");

    for (Path titles : List.of(edited, Files.createSymbolicLink(folder.resolve("link"), edited))) {
      assertThatThrownBy(() -> Run.graph(Detroit.INDEX, output, "--titles", titles))
          .isInstanceOf(UserError.class)
          .hasMessageContainingAll("holds the input", "Choose another --output");
    }
    assertThat(edited).hasContent("Id,Label\n1,Venus\n");
  }

  private static List<String> attributes(Document xml, String tag, String name) {
    NodeList elements = xml.getElementsByTagName(tag);
    return IntStream.range(0, elements.getLength())
        .mapToObj(i -> ((Element) elements.item(i)).getAttribute(name))
        .toList();
  }

  @Test
  void twoHopsAddWhatConnectsTheEntitiesAndHubsComeLast() throws IOException {
    String titles = "Jimmy Hoffa\nTeamsters";

    assertThat(graph(titles, "--hops", 2).cells("nodes.csv", "Label", "Mentions"))
        .containsExactlyInAnyOrder(
            "Jimmy Hoffa|1", "Teamsters|1", "Labor union|0", "United States|0");

    Run bounded = graph(titles, "--hops", 2, "--max-nodes", 3);
    assertThat(bounded.cells("nodes.csv", "Label"))
        .containsExactlyInAnyOrder("Jimmy Hoffa", "Teamsters", "Labor union");
    assertThat(bounded.counts())
        .containsEntry("connectors", 1L)
        .containsEntry("cut_connectors", 1L);
    assertThat(bounded.screen().out()).contains("added the best 1 of 2 pages");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void twoHopsWithNoRoomAreAWarning(int maxNodes) throws IOException {
    Run run = graph("Jimmy Hoffa\nTeamsters", "--hops", 2, "--max-nodes", maxNodes);

    assertThat(run.screen().err()).contains("--hops 2 added nothing", "Raise --max-nodes above 2");
  }

  @Test
  void maxNodesKeepsTheMostMentionedAndThenTheMostLinked() throws IOException {
    Run run = graph("Police\nPolice\nMonday\nUnited States\nVenus", "--max-nodes", 2, "--hops", 2);

    assertThat(run.cells("nodes.csv", "Label")).containsExactly("Police", "United States");
    assertThat(run.counts()).containsEntry("entities", 4L).containsEntry("cut_entities", 2L);
    assertThat(run.screen().out()).contains("--max-nodes cut the 2 least mentioned of 4 entities.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|--hops 1|There is no title in
          Atlantis|--hops 1|has none of the titles in
          Detroit|--hops 3|--hops
          Detroit|--max-nodes 0|--max-nodes
          Detroit|--input articles.csv|Give either --input
          Detroit|--search-api http://127.0.0.1/w/api.php|leave it out with --titles
          """)
  void aMistakeIsExplained(String titles, String options, String message) {
    assertThatThrownBy(() -> graph(titles, (Object[]) options.split(" ", -1)))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
