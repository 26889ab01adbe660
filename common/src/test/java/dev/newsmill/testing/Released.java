package dev.newsmill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The files that a release wrote. They never change; see docs/compatibility.md. */
public record Released(Path folder) {
  public static final Released FIRST = new Released(root().resolve("f57b7c2"));

  /** A name that never resolves. The collectors' samples reached their sites by way of a proxy. */
  public static final String BASE_URL = "http://mirror.invalid";

  public static List<Released> all() throws IOException {
    return list(root()).stream().map(Released::new).toList();
  }

  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** A copy of a folder for a test to change. */
  public Path copy(String name, Path target) throws IOException {
    FileUtils.copyDirectory(path(name).toFile(), target.toFile());
    return target;
  }

  /** A copy of an output, with a stand-in for its report of a megabyte. */
  public Path copyOutput(String name, Path target) throws IOException {
    Files.writeString(copy("outputs/" + name, target).resolve("report.html"), "<p>A report");
    return target;
  }

  /** The rows that the release's {@code show --json} printed for a table. */
  public List<JsonNode> shown(String output, String table) throws IOException {
    return jsonLines(Files.readString(path("shown/" + output + "/" + table + ".jsonl")));
  }

  public static List<JsonNode> jsonLines(String text) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line : text.lines().toList()) {
      rows.add(Json.MAPPER.readTree(line));
    }
    return rows;
  }

  /** Fails if a field or value of {@code stored} is lost, at any depth. New fields are allowed. */
  public static void assertKept(String where, JsonNode stored, JsonNode now) {
    if (stored.isObject()) {
      stored
          .fieldNames()
          .forEachRemaining(
              name -> assertKept(where + "." + name, stored.get(name), now.path(name)));
    } else if (stored.isArray() && now.isArray() && stored.size() == now.size()) {
      for (int i = 0; i < stored.size(); i++) {
        assertKept(where + "[" + i + "]", stored.get(i), now.get(i));
      }
    } else {
      assertThat((Object) now).as(where).isEqualTo(stored);
    }
  }

  private static Path root() {
    for (Path above = Path.of("").toAbsolutePath(); above != null; above = above.getParent()) {
      Path root = above.resolve("common/src/test/released");
      if (Files.isDirectory(root)) {
        return root;
      }
    }
    throw new IllegalStateException("Run the tests in a checkout.");
  }
}
