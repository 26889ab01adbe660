package dev.newsmill.warccounter.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterIndexTest {
  private static final class InMemory implements RangeSource {
    private final byte[] file;
    private final boolean seekable;
    private long bytesRead;
    private int requests;

    InMemory(String text, boolean seekable) {
      file = text.getBytes(UTF_8);
      this.seekable = seekable;
    }

    @Override
    public void expect(Span range) {
      requests++;
    }

    @Override
    public OptionalLong seekableLength() {
      return seekable ? OptionalLong.of(file.length) : OptionalLong.empty();
    }

    @Override
    public int read(long offset, byte[] into, int from, int length) {
      if (offset >= file.length) {
        return -1;
      }
      int read = (int) Math.min(length, file.length - offset);
      System.arraycopy(file, (int) offset, into, from, read);
      bytesRead += read;
      return read;
    }
  }

  private final Random random = new Random(1);

  /** Block i is the byte i of its file, and a file has 50. */
  private static String index(List<String> keys) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < keys.size(); i++) {
      text.append("%s 20240101000000\tcdx-%s\t%s\t1\t%s\n".formatted(keys.get(i), i / 50, i, i));
    }
    return text.toString();
  }

  private static List<Integer> search(InMemory file, List<KeyRange> ranges) throws IOException {
    return ClusterIndex.search(file, ranges).stream()
        .flatMap(run -> IntStream.range((int) run.span().start(), (int) run.span().end()).boxed())
        .toList();
  }

  private String label() {
    return List.of("a", "ab", "a-b", "a1", "b", "c").get(random.nextInt(6));
  }

  private String key() {
    String rest = List.of("", "", ":81", "," + label()).get(random.nextInt(4));
    return label() + "," + label() + rest + ")/" + "x".repeat(random.nextInt(20) == 0 ? 3000 : 5);
  }

  @Test
  void findsTheBlocksThatAPlainPassFinds() throws IOException {
    for (int round = 0; round < 300; round++) {
      List<String> keys =
          Stream.generate(this::key).limit(1 + random.nextInt(400)).sorted().toList();
      List<KeyRange> ranges =
          KeyRange.of(
              Stream.generate(() -> label() + "." + label()).limit(1 + random.nextInt(4)).toList());
      List<Integer> expected =
          IntStream.range(0, keys.size())
              .filter(i -> ranges.stream().anyMatch(range -> mayHold(keys, i, range)))
              .boxed()
              .toList();
      String text = round % 3 == 0 ? index(keys).strip() : index(keys);

      assertThat(search(new InMemory(text, round % 5 > 0), ranges)).isEqualTo(expected);
    }
  }

  private static boolean mayHold(List<String> keys, int block, KeyRange range) {
    return keys.get(block).compareTo(range.to()) < 0
        && (block + 1 == keys.size() || keys.get(block + 1).compareTo(range.from()) >= 0);
  }

  @Test
  void readsLittleOfALargeFile() throws IOException {
    List<String> keys =
        IntStream.range(100_000, 300_000).mapToObj(i -> "com,site" + i + ")/page").toList();
    InMemory file = new InMemory(index(keys), true);

    assertThat(search(file, KeyRange.of(List.of("site123456.com"))))
        .containsExactly(23_455, 23_456);
    assertThat(file.requests).isLessThan(20);
    assertThat(file.bytesRead).isLessThan(12_000);
  }

  @Test
  void refusesAnotherKindOfFile() {
    assertThatThrownBy(() -> search(new InMemory("<html>\n", true), List.of()))
        .hasMessage("the line at byte 0 is not that of an index");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "example.com com,example)/ true",
        "example.com com,example,news)/a true",
        "example.com com,example:8080)/ true",
        "example.com com,example,news:8080)/ true",
        "example.com com,examples)/ false",
        "example.com com,example-x)/ false",
        "example.com com,example2)/ false",
        "www.example.com com,example)/ true",
        "www.example.com com,example,www,eu)/ true",
        "www.example.com com,example,news)/ false",
        "www2.example.com com,example:81)/ true",
        "10.0.0.1 1,0,0,10)/ true",
        "10.0.0.1 10.0.0.1)/ true"
      })
  void knowsTheKeysOfASite(String host, String key, boolean expected) {
    assertThat(KeyRange.of(List.of(host)).stream().anyMatch(range -> range.contains(key)))
        .isEqualTo(expected);
  }
}
