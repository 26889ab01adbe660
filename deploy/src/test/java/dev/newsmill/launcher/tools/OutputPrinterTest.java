package dev.newsmill.launcher.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import dev.newsmill.output.Summary;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Summaries;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.function.Failable;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutputPrinterTest {
  private static final Table TABLE = Table.named("articles").with(ColumnType.TEXT, "id");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void findsAPartThatACollectorRetiresMeanwhile(TableFormat format) throws IOException {
    Path retired = Files.createDirectories(folder.resolve("articles/_retired"));
    for (String id : List.of("1", "2")) {
      try (RowWriter rows =
          format.writer(
              TABLE,
              Files.newOutputStream(retired.resolveSibling("part-" + id + format.extension())))) {
        rows.write(id);
      }
    }
    Summary summary = Summaries.of("fbi-crawler", Map.of("articles", TABLE), List.of());
    Files.writeString(folder.resolve(Summary.FILE), Json.of(summary));
    String second = "part-2" + format.extension();
    List<String> lines = new ArrayList<>();
    PrintStream out =
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8) {
          @Override
          public void println(String line) {
            if (lines.isEmpty()) {
              Failable.run(
                  () -> Files.move(retired.resolveSibling(second), retired.resolve(second)));
            }
            lines.add(line);
          }
        };

    OutputPrinter.open(
            new Storage(new Configuration(), true),
            folder.toString(),
            Duration.ofSeconds(1),
            new Console(out, out, false))
        .table("articles", 0, RowPrinter.Layout.JSON);

    assertThat(lines).containsExactly("{\"id\":\"1\"}", "{\"id\":\"2\"}");
  }

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void printsThePartsOfAnyFormatAsOneCsvFile(TableFormat format) throws IOException {
    Table table =
        Table.named("sheet")
            .with(ColumnType.TEXT, "title")
            .with(ColumnType.DECIMAL, "weight")
            .with(ColumnType.TIMESTAMP, "published")
            .with(ColumnType.TEXTS, "authors");
    Object[][] parts = {
      {"=1+1", 0.00001, Instant.parse("2026-03-02T10:00:00Z"), List.of("A", "B")},
      {"Say \"no\",\n你好", -2.0, null, null}
    };
    Path sheet = Files.createDirectories(folder.resolve("sheet"));
    for (int i = 0; i < parts.length; i++) {
      Path part = sheet.resolve("part-" + i + format.extension());
      try (RowWriter rows = format.writer(table, Files.newOutputStream(part))) {
        rows.write(parts[i]);
      }
    }
    Summary summary = Summaries.of("lda-trends", Map.of("sheet", table), List.of());
    Files.writeString(folder.resolve(Summary.FILE), Json.of(summary));
    Screen screen = new Screen();

    OutputPrinter.open(
            new Storage(new Configuration(), true),
            folder.toString(),
            Duration.ofSeconds(1),
            screen.log())
        .table("sheet", 0, RowPrinter.Layout.CSV);

    assertThat(screen.out().lines())
        .containsExactly(
            "title,weight,published,authors",
            "'=1+1,0.00001,2026-03-02T10:00:00Z,\"[\"\"A\"\",\"\"B\"\"]\"",
            "\"Say \"\"no\"\",",
            "你好\",-2.0,,");
  }
}
