package dev.newsmill.warccounter.archive;

import static dev.newsmill.testing.Warcs.bytes;
import static dev.newsmill.testing.Warcs.gzip;
import static dev.newsmill.testing.Warcs.join;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import dev.newsmill.testing.Warcs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against hangs.
class ArchiveReaderTest {
  enum Packing {
    PLAIN,
    GZIP_EACH,
    ZSTD_EACH,
    GZIP_WHOLE,
    ZSTD_WHOLE,
    GZIP_BLOCKS;

    byte[] pack(byte[]... records) {
      byte[] all = join(records);
      return switch (this) {
        case PLAIN -> all;
        case GZIP_EACH -> Warcs.gzipEach(List.of(records));
        case ZSTD_EACH -> join(Arrays.stream(records).map(ZSTD_WHOLE::pack).toArray(byte[][]::new));
        case GZIP_WHOLE -> gzip(all);
        case ZSTD_WHOLE -> {
          try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
            yield zstd.setChecksum(true).compress(all);
          }
        }
        case GZIP_BLOCKS ->
            Warcs.gzipEach(
                IntStream.iterate(0, i -> i < all.length, i -> i + 977)
                    .mapToObj(i -> Arrays.copyOfRange(all, i, Math.min(all.length, i + 977)))
                    .toList());
      };
    }
  }

  private static byte[] record(String url, byte[] content) {
    return Warcs.record("resource", url, Warcs.DATE, "text/plain", content);
  }

  private static byte[] record(String url) {
    return record(url, bytes(("The text of " + url + ". ").repeat(20)));
  }

  private static byte[] edited(byte[] record, String regex, String replacement) {
    return new String(record, ISO_8859_1).replaceFirst(regex, replacement).getBytes(ISO_8859_1);
  }

  private static byte[][] randomRecords(Random random, int count) {
    byte[][] records = new byte[count][];
    for (int i = 0; i < count; i++) {
      byte[] content = new byte[random.nextInt(8) == 0 ? 0 : random.nextInt(3000)];
      int alphabet = random.nextBoolean() ? 256 : 16;
      for (int j = 0; j < content.length; j++) {
        content[j] = (byte) random.nextInt(alphabet);
      }
      records[i] = record("http://x/" + i, content);
    }
    return records;
  }

  @ParameterizedTest
  @EnumSource
  void readsWhatJwarcReads(Packing packing) throws IOException {
    byte[][] records = randomRecords(new Random(1), 6000);
    List<Integer> expected = new ArrayList<>();
    try (WarcReader jwarc = new WarcReader(new ByteArrayInputStream(join(records)))) {
      for (WarcRecord record : jwarc) {
        expected.add(Arrays.hashCode(record.body().stream().readAllBytes()));
      }
    }
    Reading reading = Reading.of(packing.pack(records));
    assertThat(reading.skips).isEmpty();
    assertThat(reading.contentHashes).hasSize(6000).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Content-Length: \\d+, Content-Length: 100",
    "Content-Length: \\d+, Content-Length: 400",
    "Content-Length: \\d+, Content-Length: 9000",
    "Content-Length: \\d+, Content-Length: 999999999999",
    "Content-Length: \\d+, Content-Length: 99999999999999999999",
    "Content-Length: \\d+, Content-Length: -5",
    "Content-Length, Content-Lenght",
    "WARC/1.1, XARC/1.1",
    "(?s)WARC-Date.*, WARC-Da",
    "(?s)of b.*, cut here"
  })
  void aDamagedRecordCostsOnlyItself(String regex, String replacement) throws IOException {
    for (Packing packing : Packing.values()) {
      Reading reading =
          Reading.of(
              packing.pack(
                  record("a"), edited(record("b"), regex, replacement), record("c"), record("d")));
      assertThat(reading.urls).as("%s", packing).containsExactly("a", "c", "d");
      assertThat(reading.skips).as("%s", packing).hasSize(1);
      if (packing == Packing.PLAIN || packing.name().endsWith("EACH")) {
        assertThat(reading.skips.get(0)).startsWith(packing.pack(record("a")).length + ": ");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP_EACH", "ZSTD_EACH"})
  void noDamageToOneMemberReachesAnotherOrGoesUnreported(Packing packing) throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      byte[][] members =
          Arrays.stream(randomRecords(random, 5)).map(packing::pack).toArray(byte[][]::new);
      List<Integer> sound = Reading.of(join(members)).contentHashes;
      int hit = random.nextInt(members.length);
      int at = 1 + random.nextInt(members[hit].length - 1);
      switch (trial % 3) {
        case 0 -> members[hit][at - 1] ^= (byte) (1 + random.nextInt(255));
        case 1 -> members[hit] = Arrays.copyOf(members[hit], at);
        default -> Arrays.fill(members[hit], at, members[hit].length, (byte) 0);
      }
      Reading reading = Reading.of(join(members));
      // Some bytes, such as gzip's time stamp, do not matter.
      if (!reading.contentHashes.equals(sound)) {
        sound.remove(hit);
        assertThat(reading.contentHashes).as("trial %s", trial).isEqualTo(sound);
        assertThat(reading.skips).as("trial %s", trial).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "GZIP_EACH", "ZSTD_EACH", "GZIP_WHOLE"})
  void aFileCutAnywhereKeepsItsCompleteRecords(Packing packing) throws IOException {
    byte[] file = packing.pack(record("a"), record("b"), record("c"));
    List<Integer> sound = Reading.of(file).contentHashes;
    int kept = 0;
    int silent = 0;
    for (int length = 1; length < file.length; length++) {
      Reading reading = Reading.of(Arrays.copyOf(file, length));
      assertThat(reading.contentHashes)
          .as("cut at %s", length)
          .isEqualTo(sound.subList(0, reading.urls.size()));
      assertThat(reading.skips.size()).isLessThanOrEqualTo(1);
      assertThat(reading.urls.size()).as("cut at %s", length).isGreaterThanOrEqualTo(kept);
      kept = reading.urls.size();
      silent += reading.skips.isEmpty() ? 1 : 0;
    }
    // Only a cut between two records, or in the line breaks that part them, cannot be seen.
    assertThat(silent)
        .isEqualTo(packing == Packing.PLAIN ? 14 : packing == Packing.GZIP_WHOLE ? 0 : 2);
    assertThat(kept).isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void ofAHugeRecordOnlyTheBeginningIsHeld(Packing packing) throws IOException {
    Reading reading =
        Reading.of(packing.pack(record("a"), record("b", new byte[20 << 20]), record("c")));
    assertThat(reading.urls).containsExactly("a", "b", "c");
    assertThat(reading.contentHashes.get(1))
        .isEqualTo(Arrays.hashCode(new byte[Reading.MAX_CONTENT_BYTES]));
    assertThat(reading.skips).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "GZIP_WHOLE"})
  void aHugeWrongLengthGivesBackTheRecordsThatItSwallowed(Packing packing) throws IOException {
    byte[] liar = edited(record("b"), "Content-Length: \\d+", "Content-Length: 7000001");
    Reading reading = Reading.of(packing.pack(liar, join(randomRecords(new Random(3), 6000))));
    assertThat(reading.urls).hasSize(6000);
    assertThat(reading.skips)
        .singleElement()
        .asString()
        .startsWith("0: the record does not end where its length says");
  }

  @Test
  void aFloodOfFalseHeadersEnds() throws IOException {
    Reading reading =
        Reading.of(join(bytes("WARC/1.0\r\na: ".repeat(200_000) + "\r\n\r\n"), record("a")));
    assertThat(reading.urls).containsExactly("a");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void zstdTakesItsDictionaryFromTheFirstFrame(boolean compressed) throws IOException {
    byte[] dictionary = record("b");
    byte[] stored = compressed ? Zstd.compress(dictionary) : dictionary;
    byte[] frameHeader =
        ByteBuffer.allocate(8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0x184D2A5D)
            .putInt(stored.length)
            .array();
    Reading reading =
        Reading.of(
            join(
                frameHeader,
                stored,
                Zstd.compressUsingDict(record("a"), dictionary, 3),
                Zstd.compressUsingDict(record("b"), dictionary, 3)));
    assertThat(reading.urls).containsExactly("a", "b");
    assertThat(reading.skips).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void readsArcAndResumesInIt(Packing packing) throws IOException {
    String line = "%s 192.0.2.1 20080430204825 text/html %s\nHello\n";
    Reading reading =
        Reading.of(
            packing.pack(
                bytes(line.formatted("filedesc://x.arc", 5)),
                bytes(line.formatted("http://a/", 5)),
                bytes(line.formatted("http://b/", 20)),
                bytes(line.formatted("http://c/", 5))));
    assertThat(reading.urls).containsExactly("", "http://a/", "http://c/");
    assertThat(reading.skips).hasSize(1);
  }

  @Test
  void headersMayBeFoldedInAnyCaseAndEndInLineFeeds() throws IOException {
    String record =
        "WARC/0.18\nwarc-type: response\nWARC-TARGET-URI:\n <http://a/>\ncontent-length:  2 \n\nhi\n\n";
    assertThat(Reading.of(bytes(record + record)).urls).containsExactly("http://a/", "http://a/");
  }

  @Test
  void aFileThatIsNoArchiveIsNamedForWhatItIs() throws IOException {
    byte[] page = bytes("\n<html><h1>503 Slow Down</h1>");
    assertThat(Reading.of(page).skips)
        .singleElement()
        .asString()
        .contains("0: not a WARC", "an error page");
    assertThat(Reading.of(gzip(page)).skips)
        .singleElement()
        .asString()
        .contains("0: not a WARC", "an error page");
    assertThat(Reading.of(new byte[0]).skips)
        .singleElement()
        .asString()
        .endsWith("the file is empty");
    assertThat(Reading.of(gzip(gzip(record("a")))).skips.get(0)).contains("gzipped twice");
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "GZIP_EACH", "ZSTD_EACH"})
  void spansOfASoundFileMeetWithoutHelp(Packing packing) throws IOException {
    byte[] file = packing.pack(randomRecords(new Random(4), 300));
    Reading reading = new Reading();
    long reached = 0;
    for (int start = 0; start < file.length; start += 9973) {
      Span read = reading.read(file, new Span(start, start + 9973L), start == 0);
      assertThat(read.start()).isEqualTo(reached);
      reached = read.end();
    }
    assertThat(reading.urls).isEqualTo(Reading.of(file).urls);
  }
}
