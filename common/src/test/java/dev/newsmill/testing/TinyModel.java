package dev.newsmill.testing;

import com.github.tomakehurst.wiremock.client.WireMock;
import dev.newsmill.Digests;
import dev.newsmill.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * A real ONNX model with its tokenizer, which only looks each word's vector up. The words of one
 * meaning have the same vector, different meanings are orthogonal, and other words have none.
 */
public final class TinyModel {
  public static final List<String> FILES = List.of("onnx/model.onnx", "tokenizer.json");
  public static final String COMMIT = "0123456789abcdef0123456789abcdef01234567";

  private static final int FLOAT = 1;
  private static final int INT64 = 7;

  private TinyModel() {}

  /** Each meaning is some words with spaces between them. */
  public static Path write(Path folder, String... meanings) throws IOException {
    Map<String, Integer> vocabulary = new LinkedHashMap<>(Map.of("[UNK]", 0));
    List<Integer> meaningOfWord = new ArrayList<>(List.of(-1));
    for (int meaning = 0; meaning < meanings.length; meaning++) {
      for (String word : StringUtils.split(meanings[meaning])) {
        vocabulary.put(word, vocabulary.size());
        meaningOfWord.add(meaning);
      }
    }
    ByteBuffer table =
        ByteBuffer.allocate(vocabulary.size() * meanings.length * Float.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int word = 1; word < vocabulary.size(); word++) {
      table.putFloat((word * meanings.length + meaningOfWord.get(word)) * Float.BYTES, 1);
    }
    Files.createDirectories(folder.resolve("onnx"));
    Files.write(
        folder.resolve(FILES.get(0)), onnx(vocabulary.size(), meanings.length, table.array()));
    Files.writeString(
        folder.resolve(FILES.get(1)),
        """
        {"version": "1.0", "added_tokens": [], "normalizer": {"type": "Lowercase"},
         "pre_tokenizer": {"type": "Whitespace"},
         "model": {"type": "WordLevel", "unk_token": "[UNK]", "vocab": %s}}
        """
            .formatted(Json.of(vocabulary)));
    return folder;
  }

  /** Serves a folder as the hub does: a large file lies behind a redirect that has its checksum. */
  public static Site hub(Path folder, String name) throws IOException {
    Site hub = new Site();
    byte[] onnx = Files.readAllBytes(folder.resolve(FILES.get(0)));
    String sha256 = Digests.sha256(new ByteArrayInputStream(onnx), OutputStream.nullOutputStream());
    hub.serve("/storage/model", WireMock.ok().withBody(onnx));
    for (String revision : List.of("main", COMMIT)) {
      String path = "/" + name + "/resolve/" + revision + "/";
      hub.serve(
          path + FILES.get(0),
          WireMock.temporaryRedirect("/storage/model")
              .withHeader("X-Linked-Etag", '"' + sha256 + '"'));
      hub.serve(
          path + FILES.get(1),
          WireMock.ok(Files.readString(folder.resolve(FILES.get(1))))
              .withHeader("X-Repo-Commit", COMMIT));
    }
    return hub;
  }

  /** The numbers are those of the fields in onnx.proto. */
  private static byte[] onnx(int words, int dimensions, byte[] table) {
    byte[] node = message(1, "table", 1, "input_ids", 2, "last_hidden_state", 4, "Gather");
    byte[] weights = message(1, words, 1, dimensions, 2, FLOAT, 8, "table", 9, table);
    byte[] input = tensor("input_ids", INT64);
    byte[] output = tensor("last_hidden_state", FLOAT);
    byte[] graph = message(1, node, 2, "tiny", 5, weights, 11, input, 12, output);
    return message(1, 8, 7, graph, 8, message(2, 17));
  }

  private static byte[] tensor(String name, int type) {
    return message(1, name, 2, message(1, message(1, type)));
  }

  /** A message of Protocol Buffers, from field numbers and their values in turn. */
  private static byte[] message(Object... fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = 0; at < fields.length; at += 2) {
      if (fields[at + 1] instanceof Integer number) {
        varint((Integer) fields[at] << 3, out);
        varint(number, out);
      } else {
        byte[] bytes =
            fields[at + 1] instanceof String text
                ? text.getBytes(StandardCharsets.UTF_8)
                : (byte[]) fields[at + 1];
        varint((Integer) fields[at] << 3 | 2, out);
        varint(bytes.length, out);
        out.writeBytes(bytes);
      }
    }
    return out.toByteArray();
  }

  private static void varint(int value, ByteArrayOutputStream out) {
    int rest = value;
    for (; rest > 0x7F; rest >>>= 7) {
      out.write((rest & 0x7F) | 0x80);
    }
    out.write(rest);
  }
}
