package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageKindInputTest extends Folder {
  private static final String HEADER =
      "id,source,url,title,published,section,authors,summary,body,language,fetched,kind,truncated\n";
  private static final String ROWS =
      """
      a,warc,,Story,,,[],,The ferry sank.,en,,article,false
      b,warc,,Front page,,,[],,Ferry sinks. Cup won.,en,,listing,false
      c,warc,,Log in,,,[],,,en,,other,true
      """;

  @ParameterizedTest
  @ValueSource(strings = {"articles/part-00000.csv", "copy.csv"})
  void warcCountersOtherKindsAreLeftOutAndCounted(String name) throws IOException {
    Path file = write(name, HEADER + ROWS);

    Read read = Read.of(file);
    assertThat(read.ids()).containsExactly("a");
    assertThat(read.counts()).containsEntry("other_kind", 2L);
    assertThat(read.warnings()).contains("Left out 2 rows", "--all-kinds");
    assertThat(Read.of(file, "--all-kinds").ids()).containsExactly("a", "b", "c");
  }

  @Test
  void theyAreLeftOutOfParquetToo() throws IOException {
    Path file =
        new InventedTable(
                List.of(HEADER.strip().split(",")),
                InventedTable.DateType.MICROS,
                List.of(
                    Map.of("id", "a", "source", "warc", "body", "It sank.", "kind", "article"),
                    Map.of("id", "b", "source", "warc", "body", "Cup won.", "kind", "listing")))
            .writeParquet(folder.resolve("articles/part-00000.parquet"));
    assertThat(Read.of(file).ids()).containsExactly("a");
  }

  @Test
  void aKindOfTheUsersOwnFiltersNothing() throws IOException {
    assertThat(Read.of(write("a.csv", "id,source,kind,body\na,warc,listing,Flat to let")).ids())
        .containsExactly("a");
    assertThat(Read.of(write("b.csv", HEADER + ROWS.replace("warc", "Courier"))).ids()).hasSize(3);
  }

  @Test
  void onlyListingsAreAnErrorThatNamesTheOption() throws IOException {
    assertThat(Read.error(write("a.csv", HEADER + ROWS.replace("article", "listing"))))
        .contains("--all-kinds");
  }
}
