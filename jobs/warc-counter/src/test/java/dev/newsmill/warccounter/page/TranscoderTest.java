package dev.newsmill.warccounter.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.warccounter.archive.Bytes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranscoderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "windows-1251",
        "windows-1252",
        "x-windows-874",
        "GB18030",
        "Big5-HKSCS",
        "windows-31j",
        "EUC-JP",
        "x-windows-949",
        "ISO-2022-JP",
        "ISO-2022-KR",
        "UTF-16LE",
        "IBM037",
        "x-ISCII91"
      })
  void agreesWithTheJdk(String name) {
    Charset charset = Charset.forName(name);
    Random random = new Random(1);
    List<String> pieces =
        List.of("<p class=lead>", "a", " ", "é", "паром", "ข่าว", "表示", "뉴스", "ｱ", "€", "𠮷", "क़");
    for (int trial = 0; trial < 2000; trial++) {
      String text =
          random
              .ints(random.nextInt(30), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      byte[] bytes = ("x" + text + "y").getBytes(charset);
      if (trial % 2 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      int to = Math.max(1, bytes.length - random.nextInt(3));
      Bytes utf8 = Transcoder.toUtf8(new Bytes(bytes, 1, to), charset);
      assertThat(Arrays.copyOfRange(utf8.array, utf8.from, utf8.to))
          .isEqualTo(new String(bytes, 1, to - 1, charset).getBytes(UTF_8));
    }
  }
}
