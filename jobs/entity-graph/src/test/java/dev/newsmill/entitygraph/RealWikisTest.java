package dev.newsmill.entitygraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.entitygraph.linking.Entities;
import dev.newsmill.entitygraph.linking.Linker;
import dev.newsmill.entitygraph.linking.Mention;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wikimedia's own dumps, and news that people have labelled. */
class RealWikisTest {
  @TempDir static Path folder;

  /** What was found and what was labelled, over all documents. */
  private record Score(Set<String> found, Set<String> labelled) {
    Score() {
      this(new HashSet<>(), new HashSet<>());
    }

    double hits() {
      return (double) found.stream().filter(labelled::contains).count();
    }

    double recall() {
      return hits() / labelled.size();
    }

    double f1() {
      return 2 * hits() / (found.size() + labelled.size());
    }

    void print(String what) {
      System.out.printf(
          "%s: precision %.3f, recall %.3f, F1 %.3f%n",
          what, hits() / found.size(), recall(), f1());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mtwiki-20160111, mtwiki-20160111, 72586",
    "mtwiki-converted, mtwiki-20160111, 72586",
    "crwiki-20160111, crwiki-20160111, 372"
  })
  void givesExactlyTheExpectedEdges(String dumps, String answers, int edges) throws IOException {
    List<String> expected;
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(
                Needs.data("wikipedia/dumps/" + answers + "/expected-edges.tsv.gz")))) {
      expected = new String(in.readAllBytes(), UTF_8).replace('_', ' ').lines().sorted().toList();
    }

    Run run =
        Run.index(
            Needs.data("wikipedia/dumps/" + dumps), folder.resolve(dumps), "--set", "parts=2");

    assertThat(run.indexedEdges()).hasSize(edges).isEqualTo(expected);
    IndexingTest.assertBalanced(run.counts());
  }

  @Test
  void findsTheNamesInReutersStories() throws IOException {
    List<JsonNode> stories = documents("reuters128.jsonl");
    List<Entities> linked = link(stories);

    Score spans = new Score();
    for (int i = 0; i < stories.size(); i++) {
      for (Mention mention : linked.get(i).mentions()) {
        spans.found().add(i + " " + mention.span().start() + " " + mention.span().end());
      }
      for (JsonNode label : stories.get(i).get("mentions")) {
        spans.labelled().add(i + " " + label.get("start") + " " + label.get("end"));
      }
    }

    spans.print("Reuters-128 spans");
    assertThat(spans.recall()).isGreaterThanOrEqualTo(0.80);
    assertThat(spans.f1()).isGreaterThanOrEqualTo(0.62);
  }

  @Test
  void linksTheProperNounsOfWikinewsArticles() throws IOException {
    List<JsonNode> articles = documents("gum-news.jsonl");
    Set<String> known =
        new HashSet<>(wikispeedia("articles.tsv").stream().map(row -> row[0]).toList());
    List<Entities> linked = link(articles);

    Score titles = new Score();
    for (int i = 0; i < articles.size(); i++) {
      for (Mention mention : linked.get(i).mentions()) {
        if (mention.page() != null) {
          titles.found().add(i + " " + mention.page().title());
        }
      }
      for (JsonNode label : articles.get(i).get("mentions")) {
        String title = label.get("title").asText().replace('_', ' ');
        if (label.get("proper").asBoolean() && known.contains(title)) {
          titles.labelled().add(i + " " + title);
        }
      }
    }

    titles.print("GUM titles");
    assertThat(titles.f1()).isGreaterThanOrEqualTo(0.80);
  }

  private static List<JsonNode> documents(String file) throws IOException {
    List<JsonNode> documents = new ArrayList<>();
    for (String line : Files.readAllLines(Needs.data("wikipedia/linking/" + file))) {
      documents.add(Json.MAPPER.readTree(line));
    }
    return documents;
  }

  private static List<Entities> link(List<JsonNode> documents) throws IOException {
    Path index = folder.resolve("index");
    if (!Files.exists(index)) {
      Wiki wiki = new Wiki();
      wikispeedia("articles.tsv").forEach(row -> wiki.page(row[0]));
      wikispeedia("links.tsv").forEach(row -> wiki.page(row[0], row[1]));
      wiki.index(folder);
    }
    return new Linker(Run.open(index), Map.of())
        .link(documents.stream().map(document -> document.get("text").asText()).toList());
  }

  private static List<String[]> wikispeedia(String file) throws IOException {
    return Files.readAllLines(Needs.data("wikipedia/wikispeedia/" + file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> URLDecoder.decode(line, UTF_8).replace('_', ' ').split("\t", -1))
        .toList();
  }
}
