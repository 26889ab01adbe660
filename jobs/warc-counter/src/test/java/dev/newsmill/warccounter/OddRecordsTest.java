package dev.newsmill.warccounter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddRecordsTest {
  private static final String STORY =
      "<h1>Fähre fällt aus</h1><p>Die Fähre nach Südhafen fällt aus, weil die Kosten größer werden.";

  @TempDir Path folder;

  private CounterRun run(List<byte[]> records, String... options) throws IOException {
    Path input = Files.write(folder.resolve("in.warc.gz"), Warcs.gzipEach(records));
    return CounterRun.of(
        input, folder.resolve("out"), ArrayUtils.addAll(options, "--terms", "fähre"));
  }

  private static byte[] truncated(byte[] record) {
    return Warcs.bytes(
        new String(record, UTF_8).replaceFirst("\r\n", "\r\nWARC-Truncated: length\r\n"));
  }

  @Test
  void aTruncatedRecordIsPartialAndLosesToAWholeCapture() throws IOException {
    CounterRun run =
        run(
            List.of(
                truncated(Warcs.page("https://a.example/cut", STORY)),
                truncated(Warcs.page("https://a.example/twice", "2020-01-01T00:00:00Z", STORY)),
                Warcs.page("https://a.example/twice", STORY)),
            "--all-pages");

    assertThat(run.count("partial_pages")).isEqualTo(2);
    assertThat(run.count("truncated_articles")).isEqualTo(1);
    assertThat(run.parquet("articles").orderBy("url").select("url", "truncated").collectAsList())
        .map(row -> row.mkString("|"))
        .containsExactly("https://a.example/cut|true", "https://a.example/twice|false");
  }

  @Test
  void aStatusLineNeedsNoVersion() throws IOException {
    List<byte[]> records =
        Stream.of("HTTP 200 Document follows", "HTTP/ 200 OK", "HTTP 404 Gone", "HTTPD 200")
            .map(line -> Warcs.bytes(line + "\r\nContent-Type: text/html\r\n\r\n" + STORY))
            .map(
                http ->
                    Warcs.record(
                        "response", "http://a.example/", Warcs.DATE, "application/http", http))
            .toList();
    CounterRun run = run(records);
    assertThat(List.of(run.count("pages"), run.count("not_status_200"), run.count("not_http")))
        .containsExactly(2L, 1L, 1L);
  }

  @ParameterizedTest
  @CsvSource({"false,'fähre,fähre,6,3',2", "true,'fähre,fähre,2,1',0"})
  void theBytesBeatTheLabelUnlessItIsTrusted(boolean trusted, String row, long wrong)
      throws IOException {
    List<byte[]> records =
        List.of(
            labelled("utf-8", STORY.getBytes(UTF_8)),
            labelled("iso-8859-1", STORY.getBytes(UTF_8)),
            labelled("utf-8", STORY.getBytes(ISO_8859_1)));
    CounterRun run = run(records, "--set", "trust-charset=" + trusted);
    assertThat(run.lines("terms.csv")).contains(row);
    assertThat(run.count("wrong_charset_pages")).isEqualTo(wrong);
  }

  private static byte[] labelled(String charset, byte[] html) {
    String header = "Content-Type: text/html; charset=" + charset;
    return Warcs.response("https://a.example/", Warcs.DATE, "200 OK", header, html);
  }

  @Test
  void aSiteIsItsHostAndItsSubdomains() throws IOException {
    List<byte[]> records =
        Stream.of(
                "a.example",
                "News.A.example:8080",
                "ba.example",
                "a.example.org",
                "b.example/a.example")
            .map(host -> Warcs.page("https://" + host + "/", STORY))
            .toList();
    CounterRun run = run(records, "--site", "a.example");
    assertThat(run.lines("hosts.csv"))
        .containsSubsequence("fähre,a.example,1,1", "fähre,news.a.example,1,1")
        .hasSize(3);
    assertThat(run.count("other_sites")).isEqualTo(3);
    assertThat(run(records, "--site", "c.example").screen().err())
        .contains("No page is of c.example");
  }
}
