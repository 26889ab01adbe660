package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuessedColumnsTest extends Folder {
  private static final List<String> TITLES =
      List.of("Council approves harbour bridge", "Flood closes road", "Bakery wins national prize");
  private static final List<String> BODIES =
      List.of(
          "The council voted, at last, for a \"new\" bridge.\n\nWork starts in spring; it takes two years.",
          "Heavy rain closed the river road into the town, and farmers moved their sheep to the hills.",
          "A family bakery took first prize for its rye loaf. The owner thanked all of her night staff.");
  private static final List<String> DATES =
      List.of("2024-03-04T06:00:00Z", "2024-03-14T06:00:00Z", "2024-04-22T06:00:00Z");

  /** {@code row} has N, T, B and D for the number, the quoted title and body, and the date. */
  private static String table(String header, String row) {
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < 3; i++) {
      Map<String, String> values =
          Map.of(
              "N",
              "" + (i + 1),
              "T",
              '"' + TITLES.get(i) + '"',
              "B",
              '"' + BODIES.get(i).replace("\"", header.startsWith("\"") ? "\\\"" : "\"\"") + '"',
              "D",
              DATES.get(i).replace("T", " ").replace("Z", ""));
      row.chars()
          .mapToObj(Character::toString)
          .forEach(c -> text.append(values.getOrDefault(c, c)));
      text.append('\n');
    }
    return text.toString();
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of("a.csv", "", "N,T,D,B", true),
        Arguments.of("a.csv", "\n", "article;B;T;D", true),
        Arguments.of("a.csv", "My export\nMade:,today\n\n", "N,T,D,B", true),
        Arguments.of("a.csv", "My export,,,\n,,,\n", "N,T,D,B", true),
        Arguments.of("a.txt", "", "D\tT\tB", true),
        Arguments.of("a.csv", "v1,v2,v3,v4\n", "N,D,B,T", true),
        Arguments.of("a.csv", "My export\n\nnr,wann,was,wie\n", "N,D,B,T", true),
        Arguments.of("a.csv", ",0,1,2\n", "N,T,D,B", true),
        Arguments.of("a.tsv", "\"title\"\t\"date\"\t\"text\"\n", "\"N\"\tT\tD\tB", false),
        Arguments.of("a.txt", "\"title\" \"date\" \"text\"\n", "\"N\" T D B", false),
        Arguments.of("a.csv", "Başlık;Tarih;İçerik\n", "T;D;B", false),
        Arguments.of("a.csv", "Título,Data,Conteúdo\n", "T,D,B", false),
        Arguments.of("a.csv", "제목,날짜,본문\n", "T,D,B", false),
        Arguments.of(
            "a.csv",
            "title,scraped,updated,first_seen,views,text\n",
            "T,2025-01-01,2025-02-02,D,4500N,B",
            true));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void findsTitleDateAndBodyHoweverTheTableIsHeaded(
      String name, String header, String row, boolean guessed) throws IOException {
    Read read = Read.of(write(name, table(header, row)));
    assertThat(read.titles()).isEqualTo(TITLES);
    assertThat(read.bodies()).isEqualTo(BODIES);
    assertThat(read.dates()).isEqualTo(DATES);
    assertThat(read.warnings()).matches(guessed ? ".*chosen by their contents.*--column.*" : "");
  }

  @Test
  void takesColumnsByPositionUnlessOneHasThatName() throws IOException {
    Read read =
        Read.of(
            write("a.csv", table("", "N,T,B")),
            "--column",
            "id=1",
            "--column",
            "body=2",
            "--column",
            "title=3");
    assertThat(read.ids()).containsExactly("1", "2", "3");
    assertThat(read.bodies()).isEqualTo(TITLES);
    assertThat(read.warnings()).isEmpty();
    assertThat(Read.of(write("b.csv", table("0,1\n", "B,T")), "--column", "body=1").bodies())
        .isEqualTo(TITLES);
    assertThat(Read.error(folder.resolve("a.csv"), "--column", "body=4"))
        .contains("no column 4", "column 1, column 2, column 3");
  }

  @Test
  void everyPieceOfAFileGoesByItsStart() throws IOException {
    String lines = "{\"when\":\"2024-03-14\",\"copy\":\"The council voted for a bridge.\"}\n";
    Read read =
        Read.of(
            write("a.jsonl", lines.repeat(200) + "{\"copy\":\"No\"}\n".repeat(200)),
            "--split-size",
            "1KiB");
    assertThat(read.partitions()).isGreaterThan(5);
    assertThat(read.bodies()).hasSize(400).endsWith("No");
    assertThat(read.warnings())
        .hasLineCount(1)
        .contains("In a.jsonl, ", "published from when, body from copy");
  }

  @Test
  void passesOverATableThatHoldsNoText() throws IOException {
    write("a.csv", "text\none");
    write(
        "people.csv",
        "name,town,born\nAda Okafor,Port Elin,1980-03-14\nBo Li,Upper Weir,1975-04-02");
    assertThat(Read.of(folder).warnings())
        .contains("people.csv: it has no column", "name, town, born");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,month,day|2024,3,4|2024-03-04T00:00:00Z",
        "Jahr,Monat,Tag|2024.0,März,4.0|2024-03-04T00:00:00Z",
        "year,month,date,hour,minute|2024,3,4,9,5|2024-03-04T09:05:00Z",
        "date,time|2024-03-04,6:15 pm|2024-03-04T18:15:00Z",
        "Datum,Uhrzeit|14.03.2024,18.15 Uhr|2024-03-14T18:15:00Z",
        "pub_date,publish_time|20240314,7 PM|2024-03-14T19:00:00Z",
        "date,time|2024-03-14,3.25|2024-03-14T00:00:00Z",
        "year,month,day,hour|2024,3,4,9|2024-03-04T09:00:00Z",
        "data,time|14/03/2024,18:15|2024-03-14T18:15:00Z",
        "date,time|2024-03-04 10:00,18:15|2024-03-04T10:00:00Z"
      })
  void putsADateTogetherFromItsColumns(String names, String values, String date)
      throws IOException {
    Read read = Read.of(write("a.csv", "text," + names + "\none," + values));
    assertThat(read.dates()).containsExactly(date);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void namesTheColumnsThatLookLikeADateButAreNotTaken() throws IOException {
    Path file = write("a.csv", "text,crawl_day,words,n\none,2024-03-14,950,45365");
    Read read = Read.of(file);
    assertThat(read.dates()).containsExactly("null");
    assertThat(read.warnings())
        .contains(
            "no article has a date, but crawl_day, n each look like one",
            "--column published=crawl_day");
    assertThat(Read.error(file, "--from", "2024-01-01"))
        .contains("No article has a date", "--column published=crawl_day");
    assertThat(Read.of(file, "--column", "published=").warnings()).isEmpty();
  }

  @Test
  void reportsATimeThatItCannotRead() throws IOException {
    Read read = Read.of(write("a.csv", "text,date\none,14 March 2024 2030 hrs"));
    assertThat(read.dates()).containsExactly("2024-03-14T00:00:00Z");
    assertThat(read.warnings())
        .contains("not the time of 1 row: a.csv, line 2 (14 March 2024 2030 hrs)");
  }

  @Test
  void dropsTheMarkerOfATruncatedBody() throws IOException {
    Read read =
        Read.of(
            write(
                "a.csv",
                "content\nThe council vo… [+3512 chars]\nRain... [812 chars]\nA [+5 chars] limit"));
    assertThat(read.bodies()).containsExactly("The council vo…", "Rain...", "A [+5 chars] limit");
    assertThat(read.counts()).containsEntry("truncated_bodies", 2L);
    assertThat(read.warnings()).contains("2 rows whose body is a truncated stub");
  }

  @Test
  void aCommaTooManyInEveryRowIsNoRowName() throws IOException {
    assertThat(
            Read.error(
                write(
                    "a.csv",
                    "date,title,text\n2024-03-04,Bridge,Voted, at last\n2024-03-14,Flood,Rain, again")))
        .contains("2 broken rows");
  }

  @Test
  void aRowWithUsualNamesAmongItsValuesIsNoHeader() throws IOException {
    String rows =
        table("wann,art,wo,was\n", "D,x,y,B").replaceFirst("(?s)(.*)x,y", "$1Article,Newspaper");
    assertThat(Read.of(write("a.csv", rows)).bodies()).isEqualTo(BODIES);
  }

  @Test
  void aHeaderOfLongNamesIsNoArticle() throws IOException {
    String rows =
        "Headline of the article,Full text of the article\nCouncil approves harbour bridge,"
            + "word ".repeat(40);
    assertThat(Read.of(write("a.csv", rows)).titles())
        .containsExactly("Council approves harbour bridge");
  }

  @Test
  void doubtsABodyThatIsAFlagAndTakesNoKeywordsForOne() throws IOException {
    assertThat(Read.of(write("a.csv", table("isi,long note\n", "yes,B"))).warnings())
        .contains("add --column \"body=long note\"");
    assertThat(
            Read.of(write("b.csv", "title,keywords\nBridge," + "road works; ".repeat(20))).bodies())
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @ValueSource(strings = {"HOST:\t", "1.\t", "2015, ", "Title: Bridges\nAuthor: Ada Okafor\n"})
  void aTranscriptOrAListIsOneText(String opening) throws IOException {
    Read read =
        Read.of(write("a.txt", (opening + "The council voted for a new bridge.\n").repeat(4)));
    assertThat(read.articles()).hasSize(1);
    assertThat(read.warnings()).isEmpty();
  }
}
