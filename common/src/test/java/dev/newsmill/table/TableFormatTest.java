package dev.newsmill.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.holdenkarau.spark.testing.JavaDatasetSuiteBase;
import dev.newsmill.files.Storage;
import dev.newsmill.testing.LocalSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableFormatTest {
  private static final Table TABLE =
      Table.named("t")
          .with(ColumnType.TEXT, "text")
          .with(ColumnType.INTEGER, "n")
          .with(ColumnType.DECIMAL, "x")
          .with(ColumnType.BOOLEAN, "b")
          .with(ColumnType.TIMESTAMP, "at")
          .with(ColumnType.TEXTS, "list")
          .with(ColumnType.COUNTS, "counts")
          .with(ColumnType.DECIMALS, "xs")
          .with(ColumnType.INTEGERS, "ns");

  @TempDir Path folder;

  private Path write(TableFormat format) throws IOException {
    Path file = folder.resolve("part" + format.extension());
    try (RowWriter rows = format.writer(TABLE, Files.newOutputStream(file))) {
      rows.write(
          "=1+\"é\",\nb",
          -3L,
          0.00001,
          true,
          Instant.parse("2026-03-02T10:00:00.5Z"),
          List.of("a", "b"),
          Map.of("k", 2L),
          List.of(0.25, 0.75),
          List.of(1L << 40, 2L));
      rows.write("'@x", null, null, null, null, List.of(), Map.of(), null, List.of());
    }
    return file;
  }

  @Test
  void csvIsQuotedAndGuardsFormulasButNotNumbers() throws IOException {
    assertThat(Files.readString(write(TableFormat.CSV)))
        .isEqualTo(
            """
            text,n,x,b,at,list,counts,xs,ns
            "'=1+""é"",
            b",-3,0.00001,true,2026-03-02T10:00:00.500Z,"[""a"",""b""]","{""k"":2}","[0.25,0.75]","[1099511627776,2]"
            ''@x,,,,,[],{},,[]
            """);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatReadsBackTheSame(TableFormat format) throws IOException {
    Storage storage = new Storage(new Configuration(), true);
    var file = storage.resolve(write(format).toString());
    List<String> rows = new ArrayList<>();
    RowReader.read(
        TABLE, storage.of(file), file, row -> rows.add(row.toString().replace('"', '`')));
    assertThat(rows)
        .containsExactly(
            "{`text`:`=1+\\`é\\`,\\nb`,`n`:-3,`x`:1.0E-5,`b`:true,`at`:`2026-03-02T10:00:00.500Z`,`list`:[`a`,`b`],`counts`:{`k`:2},`xs`:[0.25,0.75],`ns`:[1099511627776,2]}",
            "{`text`:`'@x`,`n`:null,`x`:null,`b`:null,`at`:null,`list`:[],`counts`:{},`xs`:null,`ns`:[]}");
  }

  @Test
  void sparkReadsTheParquetAndTheJson() throws IOException {
    SparkSession spark = LocalSpark.session();
    Dataset<Row> parquet = spark.read().parquet(write(TableFormat.PARQUET).toString());
    assertThat(parquet.schema().simpleString())
        .isEqualTo(
            "struct<text:string,n:bigint,x:double,b:boolean,at:timestamp,list:array<string>,counts:map<string,bigint>,xs:array<double>,ns:array<bigint>>");
    assertThat(parquet.selectExpr("string(at)", "list[1]", "counts.k").first().mkString("|"))
        .isEqualTo("2026-03-02 10:00:00.5|b|2");
    Dataset<Row> json =
        spark.read().schema(parquet.schema()).json(write(TableFormat.JSON).toString());
    new JavaDatasetSuiteBase().assertDatasetEquals(parquet.toJSON(), json.toJSON());
  }
}
