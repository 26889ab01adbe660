package dev.newsmill.warccounter.page;

import static dev.newsmill.testing.Warcs.bytes;
import static dev.newsmill.testing.Warcs.gzip;
import static dev.newsmill.testing.Warcs.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.luben.zstd.Zstd;
import dev.newsmill.warccounter.archive.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
  private static final String PAGE = "<p>A page about covid.</p>";
  private static final int LIMIT = 1 << 20;

  private static Body decode(String headers, byte[] body) throws UnreadablePage {
    return Body.decode(
        HttpResponse.parse(
            Bytes.of(join(bytes("HTTP/1.1 200 OK\r\n" + headers + "\r\n\r\n"), body))),
        LIMIT);
  }

  private static byte[] deflate(byte[] data, boolean bare) throws IOException {
    return new DeflaterInputStream(new ByteArrayInputStream(data), new Deflater(6, bare))
        .readAllBytes();
  }

  /** One uncompressed meta-block, then an empty last one (RFC 7932). */
  private static byte[] brotli(byte[] data) {
    int header = (data.length - 1) << 4 | 1 << 20;
    return join(
        new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)},
        data,
        new byte[] {3});
  }

  private static byte[] chunked(byte[] data) {
    return join(
        bytes("A;name=value\r\n"),
        Arrays.copyOf(data, 10),
        bytes("\r\n" + Integer.toHexString(data.length - 10) + " \n"),
        Arrays.copyOfRange(data, 10, data.length),
        bytes("\n0\r\nTrailer: x\r\n\r\n"));
  }

  static Stream<Arguments> codings() throws IOException {
    byte[] page = bytes(PAGE);
    return Stream.of(
        arguments("Transfer-Encoding: Chunked", chunked(page)),
        arguments("Content-Encoding: gzip\r\nTransfer-Encoding: chunked", chunked(gzip(page))),
        arguments("Content-Encoding: deflate", deflate(page, false)),
        arguments("Content-Encoding: deflate", deflate(page, true)),
        arguments("Content-Encoding: br", brotli(page)),
        arguments("Content-Encoding: zstd", Zstd.compress(page)),
        arguments("Content-Encoding: gzip, br", brotli(gzip(page))),
        arguments("Content-Encoding: br", gzip(page)),
        arguments("Server: forgot to say", gzip(page)));
  }

  @ParameterizedTest
  @MethodSource("codings")
  void undoesTheCoding(String headers, byte[] body) throws UnreadablePage {
    Body decoded = decode(headers, body);
    assertThat(decoded.bytes()).hasToString(PAGE);
    assertThat(decoded.partial()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "deflate", "br", "zstd", "utf-8"})
  void aCodingThatTheBodyDoesNotHaveIsIgnored(String coding) throws UnreadablePage {
    for (String start :
        new String[] {"", "\n", "\r\n  ", "\uFEFF", "Bad ", "face\n", "0\n", ";", "x "}) {
      Body body =
          decode("Transfer-Encoding: chunked\r\nContent-Encoding: " + coding, bytes(start + PAGE));
      assertThat(body.bytes().toString()).as("after '%s'", start).endsWith(PAGE);
      assertThat(body.partial()).isFalse();
    }
  }

  @Test
  void aBodyThatWasCutGivesItsBeginning() throws UnreadablePage {
    String text =
        new Random(1).ints(20_000).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    Body body = decode("Content-Encoding: gzip", Arrays.copyOf(gzip(bytes(text)), 50_000));
    assertThat(body.partial()).isTrue();
    assertThat(body.bytes().toString()).hasSizeGreaterThan(90_000).isSubstringOf(text);
  }

  @Test
  void noiseIsNoPage() {
    byte[] noise = new byte[500];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> decode("Content-Encoding: gzip", noise))
        .hasMessage("the page's gzip coding cannot be undone");
  }

  @Test
  void aBombStopsAtTheLimit() throws UnreadablePage {
    byte[] megabyte = Zstd.compress(new byte[LIMIT]);
    assertThat(decode("Content-Encoding: zstd", megabyte).bytes().length()).isEqualTo(LIMIT);
    byte[] tenGigabytes =
        join(Stream.generate(() -> megabyte).limit(10_000).toArray(byte[][]::new));
    assertThatThrownBy(() -> decode("Content-Encoding: zstd", tenGigabytes))
        .hasMessageContaining("larger than 1048576 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HTTP/2 200~content-type:TEXT/HTML~~|200|true",
        "~HTTP/1.0  200~Content-Type: text/html;;charset=\"~Content-Type: image/png~~|200|true",
        "HTTP/1.1 103 Hints~Link: x~~HTTP/1.1 200 OK~Content-Type : application/xhtml+xml, text/html|200|true",
        "HTTP/1.1 404 200~no colon~Content-Type: text/html5~~|404|false",
        "HTTP/1.1 200 OK~Content-Type: ;/(~~|200|false"
      })
  void readsOddHeaders(String header, int status, boolean html) {
    HttpResponse response = HttpResponse.parse(Bytes.of(header.replace("~", "\r\n")));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.isHtml()).isEqualTo(html);
  }
}
