package dev.newsmill.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class HeadlineStoreTest {
  private static JsonNode within(long bytes) throws IOException {
    Random random = new Random(1);
    Supplier<String> text = () -> new BigInteger(400, random).toString(36);
    Map<String, List<Block.Link>> lists = new LinkedHashMap<>();
    for (int key = 0; key < 100; key++) {
      lists.put(
          "k" + key,
          Stream.generate(() -> new Block.Link(text.get(), "https://a.example/" + text.get(), ""))
              .limit(3)
              .toList());
    }
    String data = HeadlineStore.within(bytes, lists).data();
    assertThat((long) data.length()).isLessThanOrEqualTo(bytes);
    return Json.MAPPER.readTree(
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(data))));
  }

  @Test
  void dropsLowerRanksThenUrlsAndOnlyThenWholeLists() throws IOException {
    assertThat(within(100_000).get(1)).hasSize(100).allMatch(list -> list.size() == 3);

    JsonNode fewer = within(20_000);
    assertThat(fewer.get(1)).hasSize(100).allMatch(list -> list.size() < 3);
    assertThat(fewer.get(0)).allMatch(article -> article.get(1).asText().startsWith("https://"));

    JsonNode bare = within(10_000);
    assertThat(bare.get(1)).hasSize(100);
    assertThat(bare.get(0)).allMatch(article -> article.get(1).asText().isEmpty());

    assertThat(within(4000).get(1).fieldNames()).toIterable().contains("k0").doesNotContain("k99");
  }
}
