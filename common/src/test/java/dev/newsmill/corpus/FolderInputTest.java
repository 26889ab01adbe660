package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderInputTest extends Folder {
  private static final Article OWN =
      new Article(
          "-1",
          "nyt",
          null,
          "=SUM(A1)",
          Instant.parse("2021-03-14T20:30:00Z"),
          null,
          List.of("Li, Bo", "Ada O"),
          "null",
          " <b>kept</b>\u00a0&amp;\n\n\"as it is\"",
          "en",
          Instant.parse("2022-01-01T00:00:00Z"));

  @Test
  void readsTextsAndPagesAndPassesOverTheRest() throws IOException {
    write("port/001.txt", "Ferry back\r\n\r\niPads were handed out.\r\n");
    write("town/001.txt", "The mayor spoke on Monday of\nthe new bridge.");
    write(
        "saved.html",
        "<html><title>Tide rises</title><link rel=canonical href=https://x.example/tide>"
            + "<nav><a href=/>Home</a></nav><article><h1>Tide rises</h1>"
            + "<p>The water stood a metre above the quay on Sunday, and the market was shut.</p>");
    write("saved_files/advert.html", "<html><p>Buy now</p>");
    write(".DS_Store", new byte[100]);
    write("README.md", "About these files");
    write("labels.csv", "file,label\n001.txt,port");
    write("photo.jpg", new byte[100]);
    Read read = Read.of(folder);
    assertThat(read.articles())
        .extracting(Article::id, Article::title, Article::body)
        .containsExactly(
            tuple("port/001.txt", "Ferry back", "iPads were handed out."),
            tuple(
                Digests.id("https://x.example/tide"),
                "Tide rises",
                "The water stood a metre above the quay on Sunday, and the market was shut."),
            tuple("town/001.txt", null, "The mayor spoke on Monday of\nthe new bridge."));
    assertThat(read.counts()).contains(entry("files", 3L), entry("skipped_files", 3L));
    assertThat(read.warnings()).contains("README.md", "labels.csv", "photo.jpg");
  }

  @Test
  void tellsATableFromATextByItsContent() throws IOException {
    assertThat(Read.of(write("a.txt", "Headline\tText\nTide\tIt rose.")).bodies())
        .containsExactly("It rose.");
    assertThat(Read.of(write("c.txt", "Nobody knew its\nsource, date, or\nauthor.")).ids())
        .containsExactly("c.txt");
    assertThat(Read.of(write("b.cor", "One, first.\n\nTwo."), "--article-per-line").bodies())
        .containsExactly("One, first.", "Two.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Body, mind and soul\n\nYoga is back, they say.\n\nClasses are full, too.",
        "Body, mind and soul\nYoga is back, they say.",
        "Lead, arsenic found in school water\nTaps were shut, too.\nTests go on.",
        "Story | The Gazette\nIt rose."
      })
  void aHeadlineThatNamesAFieldIsNoHeader(String text) throws IOException {
    assertThat(Read.of(write("a.txt", text)).articles())
        .map(Article::title)
        .containsExactly(text.lines().findFirst().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text,label", "text, label", "Full Text,Reader's mark"})
  void aTableInATextFileNeedsOnlyOneKnownName(String header) throws IOException {
    assertThat(Read.of(write("a.txt", header + "\n\"One,\ntwo\",1\nThree,0\n\n")).bodies())
        .containsExactly("One,\ntwo", "Three");
  }

  @Test
  void filesThatAShellNamedMayBeEmptyOrMarkers() throws IOException {
    Read read =
        Read.of(
            write("_SUCCESS", ""),
            "--input=" + write("part-0.json", ""),
            "--input=" + write("failed.json", ""),
            "--input=" + write("part-1.json", "{\"text\":\"one\"}"));
    assertThat(read.counts()).contains(entry("articles", 1L), entry("skipped_files", 1L));
  }

  @ParameterizedTest
  @CsvSource({
    "a.xlsx, PK\3\4x, cut short or damaged",
    "a.pdf, %PDF-1.7, pdftotext",
    "a.warc, WARC/1.0, --extract-articles",
    "a.xml, <?xml version='1.0'?><urlset/>, no format that newsmill reads",
    "a.doc, {\\rtf1 Two articles}, it is RTF",
    "a.parquet, PAR1 and no more, Check that the file is complete",
    "a.csv, '', it is empty"
  })
  void saysWhatToDoWithAFileThatItCannotRead(String name, String content, String cure)
      throws IOException {
    assertThat(Read.error(write(name, content))).contains(name, cure);
    assertThat(Read.error(folder)).contains(name, cure);
  }

  @Test
  void namesAMissingOrEmptyInput() {
    assertThat(Read.error(folder.resolve("gone.csv"))).contains("Nothing is at");
    assertThat(Read.error(folder)).contains("no files to read");
  }

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void readsBackAnOutputExactlyWhateverColumnsAreChosen(TableFormat format) throws IOException {
    writeOutput();
    writePart("articles/part-00000", format);
    writePart("articles/_retired/part-00001", format);
    Read read = Read.of(folder, "--column", "body=story");
    assertThat(read.articles()).containsExactly(OWN);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void anOutputWithoutArticlesIsRefused() throws IOException {
    writeOutput();
    assertThat(Read.error(folder))
        .contains("an output of warc-counter with no articles", "--extract-articles");
  }

  @Test
  void anEmptyCollectionIsRefusedOnlyIfItIsAllThereIs() throws IOException {
    String summary = "{\"job\":\"%s\",\"format\":1,\"tables\":%s}";
    write(
        "empty/summary.json",
        summary.formatted("fbi-crawler", Json.of(Map.of("articles", Article.TABLE))));
    write("empty/articles/part-00000.json", "");
    write("counts/summary.json", summary.formatted("warc-counter", "{}"));
    String other = "--input=" + write("other.json", "{\"text\":\"one\"}");

    assertThat(Read.of(folder.resolve("empty"), other).bodies()).containsExactly("one");
    assertThat(Read.error(folder.resolve("empty"))).contains("fbi-crawler with no articles");
    assertThat(Read.error(folder.resolve("counts"), other))
        .contains("warc-counter with no articles");
  }

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void findsAPartThatWasRetiredAfterTheListing(TableFormat format) throws IOException {
    Path part = writePart("articles/part-00000", format);
    Path retired = Files.createDirectory(part.getParent().resolveSibling("_retired"));
    long size = Files.size(Files.move(part, retired.resolve(part.getFileName() + ".retired")));
    Storage storage = new Storage(new Configuration(false), true);
    SourceFile listed = new SourceFile(storage.resolve(part.toString()), "part", size, false);
    try (OpenFile file =
        OpenFile.of(storage, Piece.whole(listed), new ReadOptions(Columns.USUAL, "", "", false))) {
      assertThat(file.next().cells()).containsEntry("source", List.of("nyt"));
    }
  }

  private void writeOutput() throws IOException {
    write("summary.json", "{\"job\":\"warc-counter\",\"format\":1,\"tables\":{}}");
    write("report.html", "<html><p>A report</p>");
    write("pages/part-00000.json", "{\"title\":\"A page\"}");
  }

  private Path writePart(String name, TableFormat format) throws IOException {
    Path part = write(name + format.extension(), "");
    try (RowWriter rows = format.writer(Article.TABLE, Files.newOutputStream(part))) {
      OWN.writeTo(rows);
    }
    return part;
  }
}
