package dev.newsmill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.output.Summary;
import dev.newsmill.table.RowReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;

/** A collector's output folder. */
public record Collected(Path folder) {
  /** Runs a collector against a site, on a real Spark and without waiting. Later options win. */
  public Screen run(Job<?> job, Site site, String... options) throws IOException {
    LocalSpark.session();
    return run(job, ArrayUtils.addAll(new String[] {"--set", "base-url=" + site.url()}, options));
  }

  /** The same for a collector whose options name its sites. */
  public Screen run(Job<?> job, String... options) throws IOException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "--output",
                folder.toString(),
                "--set",
                "delay=0s",
                "--set",
                "retry-delay=1ms",
                "--set",
                "retries=2"));
    args.addAll(List.of(options));
    Screen screen = new Screen();
    Harness.run(job, args, screen.log());
    return screen;
  }

  /** The visible files of the articles table. */
  public List<Path> parts() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("articles"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public List<Article> articles() throws IOException {
    List<Article> articles = new ArrayList<>();
    for (Path part : parts()) {
      org.apache.hadoop.fs.Path file = new org.apache.hadoop.fs.Path(part.toUri());
      RowReader.read(
          Article.TABLE,
          new Storage(new Configuration(false), true).of(file),
          file,
          row -> articles.add(Article.of(row)));
    }
    return articles;
  }

  public List<String> urls() throws IOException {
    return articles().stream().map(Article::url).toList();
  }

  /** The rows of failures.csv. */
  public List<String> failures() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("failures.csv"));
    assertThat(lines.get(0)).isEqualTo("url,status,reason");
    return lines.subList(1, lines.size());
  }

  /** The counts of the last run, which must account for all that it met. */
  public Map<String, Long> counts() throws IOException {
    Map<String, Long> counts =
        Json.MAPPER.readValue(folder.resolve("summary.json").toFile(), Summary.class).counts();
    String met = "listed|retried|bodies_wanted";
    String other =
        "articles|without_body|failures|outlets.*|calls|months|empty_months|short_months|unread_pages|missing_releases|beyond_reach|stopped_at_daily_limit";
    assertThat(
            counts.entrySet().stream()
                .filter(count -> !count.getKey().matches(other))
                .mapToLong(
                    count -> count.getKey().matches(met) ? count.getValue() : -count.getValue())
                .sum())
        .as("the balance of %s", counts)
        .isZero();
    return counts;
  }

  /** A journal as plain JSON, read without the code under test. */
  public Map<String, JsonNode> journal(String name) throws IOException {
    Map<String, JsonNode> values = new TreeMap<>();
    for (Path file : Released.list(folder.resolve("_state/" + name))) {
      for (JsonNode line : Released.jsonLines(Files.readString(file))) {
        values.put(line.get("key").asText(), line.get("value"));
      }
    }
    values.values().removeIf(JsonNode::isNull);
    return values;
  }

  /**
   * Reads a journal as {@code type} and writes it again. Reading passes over unknown names, so only
   * this shows a field that was renamed or dropped.
   */
  public <V> void assertReadsWhole(String job, String name, Class<V> type) throws IOException {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(folder.toUri());
    Storage storage = new Storage(new Configuration(false), true);
    String again = name + "-again";
    try (GrowingFolder output =
        GrowingFolder.open(storage.of(path), path, job, Duration.ofMinutes(1), note -> {})) {
      Journal<V> copy = Journal.open(output, again, type);
      Journal.open(output, name, type).all().forEach(copy::put);
      copy.commit();
    }
    assertThat(journal(again).keySet()).isNotEmpty().isEqualTo(journal(name).keySet());
    Released.assertKept(
        name, Json.MAPPER.valueToTree(journal(name)), Json.MAPPER.valueToTree(journal(again)));
  }

  public boolean succeeded() {
    return Files.exists(folder.resolve("_SUCCESS"));
  }
}
