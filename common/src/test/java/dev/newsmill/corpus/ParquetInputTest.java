package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.ParquetFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;

class ParquetInputTest extends Folder {
  @Test
  void readsWhatSparkWrites() throws IOException {
    LocalSpark.session()
        .sql(
            """
            SELECT CAST(7 AS DECIMAL(20)) AS id, named_struct('main', 'Tide') AS headline,
              TIMESTAMP '2021-03-14 20:30:00.5Z' AS pub_date, DATE '2022-01-02' AS fetched,
              array(named_struct('name', 'Ada O'), NULL, named_struct('name', 'Bo Li')) AS authors,
              array('One.', 'Two.') AS text, map('a', 1.5) AS scores, 'World/Asia' AS section
            """)
        .write()
        .partitionBy("section")
        .parquet(folder + "/table");
    assertThat(Read.of(folder.resolve("table")).articles())
        .containsExactly(
            new Article(
                "7",
                null,
                null,
                "Tide",
                Instant.parse("2021-03-14T20:30:00.5Z"),
                "World/Asia",
                List.of("Ada O", "Bo Li"),
                null,
                "One.\n\nTwo.",
                null,
                Instant.parse("2022-01-02T00:00:00Z")));
  }

  @Test
  void namesACompressionThatSparkLacks() throws IOException {
    Path file = writeFrame();
    ParquetFiles.changeFooter(
        file,
        footer ->
            footer
                .getRow_groups()
                .get(0)
                .getColumns()
                .get(0)
                .getMeta_data()
                .setCodec(CompressionCodec.BROTLI));
    assertThat(Read.error(file)).contains("Brotli", "Write it with snappy");
  }

  @Test
  void splitsAFileOfPandasBetweenRowGroups() throws IOException {
    Path file = writeFrame();
    Read read = Read.of(file, "--split-size", "2KiB");
    assertThat(read.partitions()).isGreaterThan(2);
    assertThat(read.ids()).isEqualTo(IntStream.range(0, 400).mapToObj(Integer::toString).toList());
    assertThat(read.dates()).containsOnly("2021-03-14T20:30:00.000000001Z");
    assertThat(Read.error(file, "--column", "title=name"))
        .contains("Its columns are id, date, text.");
  }

  private Path writeFrame() throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message m { optional double id; optional int64 date (TIMESTAMP(NANOS,false)); optional binary text (STRING); }");
    Path file = folder.resolve("frame.parquet");
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toUri()))
            .withType(schema)
            .withRowGroupSize(1024L)
            .build()) {
      for (int row = 0; row < 400; row++) {
        writer.write(
            new SimpleGroup(schema)
                .append("id", (double) row)
                .append("date", 1_615_753_800_000_000_001L)
                .append("text", "Row " + row));
      }
    }
    return file;
  }
}
