package dev.newsmill.warccounter;

import static dev.newsmill.testing.Warcs.DATE;
import static dev.newsmill.testing.Warcs.bytes;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.Json;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Warcs;
import dev.newsmill.warccounter.TestCrawl.IndexEntry;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressInputTest {
  private static final String HEADER = "warc_filename,warc_record_offset,warc_record_length\n";

  @TempDir Path folder;
  private final TestCrawl crawl = new TestCrawl("X");
  private final List<IndexEntry> wanted = new ArrayList<>();
  private Path disk;

  @BeforeEach
  void writeACrawl() throws IOException {
    for (int i = 0; i < 24; i++) {
      String host = i % 3 == 0 ? "wanted.example" : "gap.example";
      IndexEntry page = crawl.page(i / 12, "https://" + host + "/" + i, DATE, "covid");
      if (i % 3 == 0) {
        wanted.add(0, page);
      }
    }
    disk = TestCrawl.write(crawl.files(10), folder.resolve("disk"));
  }

  private CounterRun run(Object... inputs) throws IOException {
    return CounterRun.below(
        disk,
        folder.resolve("out"),
        Stream.of(inputs)
            .flatMap(in -> Stream.of("--input", in.toString()))
            .toArray(String[]::new));
  }

  private String lines(Function<IndexEntry, String> line) {
    return wanted.stream().map(line).collect(joining("\n", "", "\n"));
  }

  private String rows(String format) {
    return lines(c -> format.formatted(c.get("filename"), c.get("offset"), c.get("length")));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void readsATableHoweverItWasSaved() throws IOException {
    String json = lines(capture -> Json.of(capture.fields()));
    String athena =
        "\"WARC_Record_Length\",\"note\",\"warc_filename\",\"warc_record_offset\"\n"
            + rows("\"%3$s\",\"a, \"\"b\"\"\",\"%1$s\",\"%2$s\"");
    Map<String, byte[]> tables =
        Map.of(
            "a.cdxj", bytes("!meta 0 {}\n" + lines(IndexEntry::cdxj)),
            "b.gz", Warcs.gzip(bytes("\uFEFF" + lines(IndexEntry::cdxj).replace("\n", "\r\n"))),
            "c.txt", lines(IndexEntry::cdxj).getBytes(UTF_16),
            "reply", bytes(json),
            "d.json", bytes("[" + json.strip().replace("\n", ",") + "]"),
            "e.csv", bytes("\uFEFF" + athena.replace("\n", "\r\n")),
            "f.csv.gz", Warcs.gzip(bytes(HEADER + rows("%s,%s.0,%s.0"))),
            "g.txt", bytes("My query\n\nfilename;offset;length\n" + rows("%s;%s;%s")),
            "h.tsv", bytes(HEADER.replace(',', '\t') + rows(disk + "/%s\t%s\t%s")));
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      CounterRun run = run(Files.write(folder.resolve(table.getKey()), table.getValue()));
      assertThat(run.column("hosts.csv", "host", "pages"))
          .as(table.getKey())
          .containsExactly("wanted.example 8");
      assertThat(run.count("addresses")).as(table.getKey()).isEqualTo(8);
    }
  }

  @Test
  void readsAFolderOfParquetAndATableOnTheWeb() throws IOException {
    Path parquet = folder.resolve("query");
    LocalSpark.session()
        .read()
        .options(Map.of("header", "true", "inferSchema", "true"))
        .csv(file("a.csv", HEADER + rows("%s,%s,%s")).toString())
        .selectExpr("*", "if(warc_record_offset = 0, 301, 200) as fetch_status")
        .repartition(3)
        .write()
        .parquet(parquet.toString());
    CounterRun run = run(parquet);
    assertThat(run.count("pages")).isEqualTo(6);
    assertThat(run.count("addresses_not_status_200")).isEqualTo(2);

    try (FlakyServer server = new FlakyServer()) {
      server.files.put("/X-index?url=wanted.example/*", bytes(lines(IndexEntry::cdxj)));
      assertThat(run(server.url() + "/X-index?url=wanted.example/*").count("pages")).isEqualTo(8);
    }
  }

  @Test
  void accountsForEveryRow() throws IOException {
    String warc = crawl.warc(0);
    IndexEntry second = crawl.captures.get(1);
    IndexEntry third = crawl.captures.get(2);
    Path table =
        file(
            "t.csv",
            HEADER
                + String.join(
                    "\n",
                    warc + ",0,100000",
                    warc + ",0,50",
                    warc + ",17,2000",
                    warc + "," + second.get("offset") + ",90",
                    warc + "," + third.get("offset") + "," + third.get("length"),
                    warc + ",99999999,100",
                    warc + ",-1,100",
                    warc + ",0,0",
                    "NULL,0,100",
                    warc + ",0"));

    CounterRun run = run(table);

    assertThat(run.parquet("pages").select("url").collectAsList())
        .map(row -> row.getString(0))
        .containsExactly("https://wanted.example/0", "https://gap.example/2");
    assertThat(Stream.of("", "_read", "_repeated", "_no_record", "_unreadable"))
        .map(name -> run.count("addresses" + name))
        .containsExactly(10L, 2L, 1L, 3L, 4L);
    assertThat(run.column("skipped.csv", "offset", "reason"))
        .containsExactly(
            "17 no whole record of up to 2000 bytes begins at this address",
            second.get("offset") + " no whole record of up to 90 bytes begins at this address",
            "99999999 no whole record of up to 100 bytes begins at this address",
            "0 line 8 is no address: its offset is -1, not a whole number from 0 up",
            "0 line 9 is no address: its length is 0, not a whole number from 1 up",
            "0 line 10 is no address: it has no warc_filename or filename",
            "0 line 11 is no address: 2 fields where the header has 3");
  }

  @Test
  void readsRecordsOfAPlainFile() throws IOException {
    byte[] first = Warcs.page("https://gap.example/", "covid");
    byte[] second = Warcs.page("https://wanted.example/", "covid");
    Files.write(disk.resolve("plain.warc"), Warcs.join(first, second, first));
    // Indexers leave the closing line breaks out of the length.
    String row = "plain.warc," + first.length + "," + (second.length - 4);

    assertThat(run(file("t.csv", HEADER + row)).column("hosts.csv", "host", "pages"))
        .containsExactly("wanted.example 1");
  }

  @Test
  void aRecordCountsOnceWhereverItIsNamed() throws IOException {
    Path table = file("t.cdxj", lines(IndexEntry::cdxj));
    Path whole = disk.resolve(crawl.warc(0));
    CounterRun run = run(table, file("t.csv", HEADER + rows("%s,%s,%s")), whole);
    assertThat(run.count("pages")).isEqualTo(12 + 4);
    assertThat(run.count("addresses_repeated")).isEqualTo(16 - 4);

    Files.copy(table, whole.resolveSibling("0-index.cdxj"));
    assertThat(run(whole.getParent()).count("pages")).as("beside its archives").isEqualTo(24);
  }

  @Test
  void aTableThatCannotBeUsedSaysWhy() throws IOException {
    assertThatThrownBy(() -> run(file("a.csv", "url,warc_filename,warc_record_offset\nu,f,0")))
        .hasMessageContaining("a.csv: the table has no column warc_record_length");
    assertThatThrownBy(() -> run(file("b.csv", HEADER)))
        .hasMessageStartingWith("There is no page in the table of addresses");
    byte[] packed = Warcs.gzip(bytes(lines(IndexEntry::cdxj)));
    Path cut = Files.write(folder.resolve("c.gz"), Arrays.copyOf(packed, packed.length - 20));
    assertThatThrownBy(() -> run(cut)).hasMessageContainingAll("c.gz", "export the table again");
  }

  @Test
  void readsARealReplyOfTheIndex() throws IOException {
    Path reply = Needs.data("cc-index/cdx-api-2025-33.jsonl");
    String first = Files.readAllLines(reply).get(0);
    Path warc = disk.resolve(Json.MAPPER.readTree(first).get("filename").asText());
    Files.createDirectories(warc.getParent());
    try (RandomAccessFile sparse = new RandomAccessFile(warc.toFile(), "rw")) {
      sparse.seek(667_474_763);
      sparse.write(Files.readAllBytes(Needs.data("cc-index/range-667474763.warc.gz")));
    }

    CounterRun run =
        CounterRun.below(
            disk,
            folder.resolve("out"),
            "--input",
            reply.toString(),
            "--set",
            "max-failed-share=1");

    assertThat(run.column("hosts.csv", "host", "pages")).containsExactly("www.commoncrawl.org 1");
    assertThat(run.count("addresses_not_status_200")).isEqualTo(6);
    assertThat(run.count("addresses_unfetched")).isEqualTo(3);
  }
}
