package dev.newsmill.warccounter.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.warccounter.archive.Bytes;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8StringsTest {
  @Test
  void agreesWithTheJdkOnRandomBytes() {
    int[][] pieces = {
      {'a'},
      {'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'},
      {' '},
      {' ', 'j', 'k', ' '},
      {'\n'},
      {0xC2, 0xA0},
      {0xC2, 0xAD},
      {0xE2, 0x80, 0x8B},
      {0xC3, 0xA4},
      {0xF0, 0x9F, 0x98, 0xB7},
      {0xC3},
      {0x80},
      {0xC0, 0x80},
      {0xED, 0xA0, 0x80},
      {0xE0, 0x80, 0x80},
      {0xF4, 0x90, 0x80, 0x80},
      {0xE2, 0x80}
    };
    Random random = new Random(1);
    Utf8Strings strings = new Utf8Strings();
    for (int trial = 0; trial < 5000; trial++) {
      int[] values =
          random
              .ints(random.nextInt(12), 0, pieces.length)
              .flatMap(i -> IntStream.of(pieces[i]))
              .toArray();
      byte[] array = new byte[values.length + 2];
      Arrays.fill(array, (byte) 0x80);
      IntStream.range(0, values.length).forEach(i -> array[i + 1] = (byte) values[i]);
      Bytes text = new Bytes(array, 1, array.length - 1);
      String decoded = text.toString();
      String spaced =
          decoded.replaceAll("[\u00ad\u200b]", "").replaceAll("[ \n\u00a0]+", " ").trim();
      assertThat(Utf8Strings.wellFormed(text).getBytes()).isEqualTo(decoded.getBytes(UTF_8));
      assertThat(strings.withSingleSpaces(text).getBytes()).isEqualTo(spaced.getBytes(UTF_8));
    }
  }
}
