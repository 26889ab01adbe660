package dev.newsmill.similarity.stories;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/**
 * An article as one run keeps it for the next, with its story's id and first and last day.
 *
 * @param embedding empty without a model
 * @param embeddedText the hash code of the text that it is of
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StoredArticle(
    long story, int first, int last, Article article, float[] embedding, int embeddedText) {
  /** Jackson refuses to read a much longer text. */
  private static final int MAX_CHARACTERS = 1_000_000;

  private static final String ID_PREFIX = "s";
  private static final int ID_DIGITS = 15;

  /** A story's id in tables. The letter keeps a spreadsheet from taking it for a number. */
  public static String idText(long story) {
    return ID_PREFIX + StringUtils.leftPad(Long.toHexString(story), ID_DIGITS, '0');
  }

  static StoredArticle of(JsonNode row) throws IOException {
    byte[] bytes = row.has("embedding") ? row.get("embedding").binaryValue() : new byte[0];
    float[] embedding = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(embedding);
    return new StoredArticle(
        Long.parseLong(row.required("story").asText().substring(ID_PREFIX.length()), 16),
        row.required("first").asInt(),
        row.required("last").asInt(),
        Article.of(row),
        embedding,
        row.path("embedded_text").asInt());
  }

  JsonNode toJson() {
    ObjectNode row = Json.MAPPER.createObjectNode();
    row.put("story", idText(story)).put("first", first).put("last", last);
    row.put("id", article.id())
        .put("source", article.source())
        .put("url", article.url())
        .put("title", StringUtils.left(article.title(), MAX_CHARACTERS))
        .put("published", Objects.toString(article.published(), null))
        .put("section", article.section())
        .put("summary", StringUtils.left(article.summary(), MAX_CHARACTERS))
        .put("body", StringUtils.left(article.body(), MAX_CHARACTERS))
        .put("language", article.language());
    if (embedding.length > 0) {
      ByteBuffer bytes = ByteBuffer.allocate(embedding.length * Float.BYTES);
      bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(embedding);
      row.put("embedding", bytes.array()).put("embedded_text", embeddedText);
    }
    return row;
  }
}
