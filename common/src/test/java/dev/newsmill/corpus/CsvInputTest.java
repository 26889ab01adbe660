package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.articles.Article;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CsvInputTest extends Folder {
  private static final String CLEAN =
      """
      id,title,date,body
      007,Café shuts,2021-03-14,"She said ""no"", twice.

      See C:\\news"
      8,Ferry back,2021-04-03,It costs £5
      """;

  static Stream<Named<byte[]>> savedOtherwise() {
    return Stream.of(
        Named.of("as it is", CLEAN.getBytes(UTF_8)),
        Named.of("UTF-16", ("\ufeff" + CLEAN).getBytes(UTF_16LE)),
        Named.of("UTF-16 with no mark", CLEAN.getBytes(UTF_16BE)),
        Named.of("windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
        text("byte-order mark", "\ufeff" + CLEAN),
        text("CRLF", CLEAN.replace("\n", "\r\n")),
        text("CR", CLEAN.replace('\n', '\r')),
        text("semicolons", CLEAN.replaceAll(",(?! )", ";")),
        text("tabs", CLEAN.replaceAll(",(?! )", "\t")),
        text("spaces after commas", CLEAN.replaceAll(",(?! )", ", ")),
        text("Excel's hint", "sep=^\n" + CLEAN.replaceAll(",(?! )", "^")),
        text("a title above", "News export,,,\nDate,2021-05-01,,\n\n" + CLEAN),
        text("empty rows", CLEAN.replace("\n8", "\n \n,,,\n8") + ",,,\n\n"),
        text("code fence", "```csv\n" + CLEAN + "```\n"),
        text("backslashes", CLEAN.replace("\\", "\\\\").replace("\"\"", "\\\"")),
        text("a second header", CLEAN.replace("\n8", "\n\ufeffid,title,date,body\n8")),
        text("a separator after each row", CLEAN.replace("s\"", "s\",").replace("£5", "£5,")),
        text(
            "an unnamed last column",
            CLEAN.replace("body", "body,").replace("s\"", "s\",x").replace("£5", "£5,y")),
        text("other names", CLEAN.replace("id,title,date,body", "ID ,Headline,Pub Date,FULL_TEXT")),
        text("separate accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
        text(
            "no-break spaces and NUL",
            CLEAN.replace("y b", "y\u00a0b").replace("shuts", "shuts\0")),
        text(
            "day first",
            CLEAN.replace("2021-03-14", "14/03/2021").replace("2021-04-03", "03/04/2021")),
        text(
            "month first", CLEAN.replace("2021-03-14", "3/14/21").replace("2021-04-03", "4/3/21")));
  }

  private static Named<byte[]> text(String name, String text) {
    return Named.of(name, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void readsAFileHoweverItWasSaved(byte[] file) throws IOException {
    Read read = Read.of(write("news.csv", file));
    assertThat(read.articles())
        .extracting(Article::id, Article::title, Article::body)
        .containsExactly(
            tuple("007", "Café shuts", "She said \"no\", twice.\n\nSee C:\\news"),
            tuple("8", "Ferry back", "It costs £5"));
    assertThat(read.dates()).containsExactly("2021-03-14T00:00:00Z", "2021-04-03T00:00:00Z");
    assertThat(read.counts()).containsEntry("rows", 2L);
  }

  @Test
  void readsTheKaggleGuardianFile() throws IOException {
    String csv =
        """
        ,apiUrl,bodyText,id,isHosted,pillarId,pillarName,sectionId,sectionName,type,\
        webPublicationDate,webTitle,webUrl,filtered_bodyText
        0,https://api.example/a,The tide rose.,world/a,False,pillar/news,News,world,World news,\
        article,2018-01-02T03:04:05Z,Tide,https://www.example/a,tide rose
        """;
    assertThat(Read.of(write("the_guardian_articles.csv", csv)).articles())
        .containsExactly(
            new Article(
                "world/a",
                null,
                "https://www.example/a",
                "Tide",
                Instant.parse("2018-01-02T03:04:05Z"),
                "World news",
                List.of(),
                null,
                "The tide rose.",
                null,
                null));
  }

  @Test
  void aStrayQuoteCostsAtMostItsOwnRow() throws IOException {
    String csv =
        """
        id,title,body
        1,"Never closed,one
        2,"Yes" he said,"two, too"
        3,x,"cut off, here
        4,"The "big" one",four
        5,x,five
        """;
    Read read = Read.of(write("a.csv", csv));
    assertThat(read.articles())
        .extracting(Article::title, Article::body)
        .containsExactly(
            tuple("\"Never closed", "one"),
            tuple("\"Yes\" he said", "two, too"),
            tuple("The \"big\" one", "four"),
            tuple("x", "five"));
    assertThat(read.warnings()).contains("1 broken row: a.csv, line 4 (a quote is not closed)");
  }

  @Test
  void aRowWithTheWrongNumberOfFieldsIsNamedAndNeverShifted() throws IOException {
    Read read =
        Read.of(
            write(
                "a.csv",
                "title,body,url\nA,one,\nB, or C,two,\nD,\"three\nlines\nlong\"\nE,four,\n"));
    assertThat(read.bodies()).containsExactly("one", "four");
    assertThat(read.warnings())
        .contains("2 broken rows", "line 3 (4 fields where the header has 3)", "line 4 (2 fields");
  }

  @Test
  void commasAreTextInAFileOfOneColumn() throws IOException {
    assertThat(Read.of(write("a.csv", "text\nOne, two\n\"Three\nfour\"\n")).bodies())
        .containsExactly("One, two", "Three\nfour");
  }

  @Test
  void aValueThatLooksLikeAColumnNameMakesNoHeader() throws IOException {
    assertThat(Read.error(write("a.csv", "nr,kind,words\n1,article,Hello\n2,article,Again\n")))
        .contains("Its columns are nr, kind, words.", "--column body=NAME");
  }

  @Test
  void asksForAnEncodingThatItCannotGuess() throws IOException {
    String body = "Паром снова ходит по расписанию, сообщили сегодня в порту города";
    Path file = write("a.csv", ("id;text\n1;" + body).getBytes(Charset.forName("windows-1251")));
    assertThat(Read.error(file)).contains("--encoding windows-1251");
    assertThat(Read.of(file, "--encoding", "cp1251").bodies()).containsExactly(body);
  }

  @Test
  void aMetaTagInACellDoesNotDecideTheEncoding() throws IOException {
    assertThat(
            Read.of(write("a.csv", "id,html\n1,<meta charset=koi8-r><p>Паром снова ходит</p>"))
                .bodies())
        .containsExactly("Паром снова ходит");
  }

  @Test
  void warnsOfBytesThatAreNotUtf8() throws IOException {
    Read read =
        Read.of(write("a.csv", ArrayUtils.addAll("text\nnaïve caf".getBytes(UTF_8), (byte) 0xE9)));
    assertThat(read.bodies()).containsExactly("naïve café");
    assertThat(read.warnings()).contains("windows-1252, first in a.csv");
  }
}
