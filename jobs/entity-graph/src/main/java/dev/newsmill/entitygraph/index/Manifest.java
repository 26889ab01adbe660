package dev.newsmill.entitygraph.index;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/**
 * The content of an index's index.json.
 *
 * @param format the version of {@link Layout} and {@link Keys}
 * @param wiki as in enwiki; empty if the dumps did not say
 */
public record Manifest(int format, String wiki, int parts) implements Serializable {
  public static final String FILE = "index.json";
  public static final int FORMAT = 1;

  private static final Pattern WIKIPEDIA = Pattern.compile("([a-z]{2,3}(?:_[a-z]+)*|simple)wiki");

  public static Manifest read(Storage storage, Path index) throws IOException {
    Path file = new Path(index, FILE);
    String shown = Storage.display(index);
    if (storage.status(file).isEmpty()) {
      throw new UserError(
          "There is no index at %s. Make one with entity-graph index --dumps DIR --output INDEX."
              .formatted(shown));
    }
    JsonNode json;
    try (InputStream in = storage.of(file).open(file)) {
      json = Json.MAPPER.readTree(in);
    } catch (JsonProcessingException e) {
      throw damaged(file, e);
    }
    Manifest manifest =
        new Manifest(
            json.path("format").asInt(), json.path("wiki").asText(), json.path("parts").asInt());
    if (manifest.format > FORMAT) {
      throw new UserError(
          "The index %s has format %s, and this newsmill reads up to %s. Upgrade, or index the dumps again."
              .formatted(shown, manifest.format, FORMAT));
    }
    if (manifest.format < 1 || manifest.parts < 1) {
      throw damaged(file, new IOException("It gives no format, or no parts."));
    }
    return manifest;
  }

  /**
   * What stands before a title in the address of its page; empty unless the wiki is a Wikipedia.
   */
  public String url() {
    Matcher language = WIKIPEDIA.matcher(wiki);
    return language.matches()
        ? "https://%s.wikipedia.org/wiki/".formatted(language.group(1).replace('_', '-'))
        : "";
  }

  static UserError damaged(Path file, Exception cause) {
    return new UserError(
        "The index's file %s is missing or damaged. Copy the index again, or make a new one."
            .formatted(Storage.display(file)),
        cause);
  }
}
