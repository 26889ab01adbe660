package dev.newsmill.warccounter;

import static dev.newsmill.testing.Warcs.DATE;
import static dev.newsmill.testing.Warcs.gzipEach;
import static dev.newsmill.testing.Warcs.join;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitsTest {
  @TempDir Path folder;
  private final Random random = new Random(1);

  private List<byte[]> pages(String host, int count) {
    List<byte[]> pages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String noise =
          random
              .ints(random.nextInt(150))
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      pages.add(Warcs.page("https://" + host + "/" + i, "<p>covid " + noise));
    }
    return pages;
  }

  @Test
  void resultsAreTheSameAtAnySplitSizeEvenWithArchivesInsideArchives() throws IOException {
    List<byte[]> records = pages("outer.example", 30);
    byte[] gzipped = gzipEach(pages("inner.example", 70));
    byte[] plain = join(pages("inner.example", 8).toArray(byte[][]::new));
    records.add(
        5,
        Warcs.response(
            "https://x/a.warc.gz", DATE, "200 OK", "Content-Type: application/gzip", gzipped));
    records.add(
        20,
        Warcs.response(
            "https://x/b.warc", DATE, "200 OK", "Content-Type: application/warc", plain));
    records.add(25, Warcs.bytes("junk between two records\r\n"));
    byte[] all = join(records.toArray(byte[][]::new));
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.write(input.resolve("each.gz"), gzipEach(records));
    Files.write(
        input.resolve("each.zst"),
        join(records.stream().map(Zstd::compress).toArray(byte[][]::new)));
    Files.write(input.resolve("plain"), all);
    Files.write(input.resolve("whole.gz"), Warcs.gzip(all));
    Files.writeString(input.resolve("no-archive"), "text ".repeat(4000));

    CounterRun whole = CounterRun.of(input, folder.resolve("whole"));

    assertThat(whole.lines("hosts.csv"))
        .containsExactly("group,host,pages,related_pages", "covid,outer.example,120,120");
    assertThat(whole.count("skipped")).isEqualTo(5);
    assertThat(
            CounterRun.of(
                    input,
                    folder.resolve("on-spark"),
                    "--set",
                    "split-size=9KiB",
                    "--set",
                    "max-driver-rows=0")
                .results())
        .isEqualTo(whole.results());
    for (String size : List.of("2500", "7KiB", "30KiB")) {
      assertThat(
              CounterRun.of(input, folder.resolve(size), "--set", "split-size=" + size).results())
          .as("split into %s", size)
          .isEqualTo(whole.results());
    }
  }
}
