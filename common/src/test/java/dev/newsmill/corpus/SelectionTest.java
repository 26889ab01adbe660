package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.newsmill.Digests;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.LocalSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest extends Folder {
  private static final String ROWS =
      """
      id,url,title,summary,date,body
      a,,First,,2021-03-01,one
      a,,Again,,2021-03-02,two
      ,https://x.example/3,Third,In short,2021-03-03T23:30:00-05:00,NaN
      ,,,,2021-03-04,four
      e,,,,2021-03-05,
      f,,Early,,2021-02-28,six
      g,,Undated,,,seven
      h,,Odd,,last week,eight
      broken
      """;

  @Test
  void aUrlGivesTheIdThatACollectorGivesIt() throws IOException {
    String rows = "url,body\nhttp://X.example/a/?utm_source=rss,one\nhttps://x.example/a,two";
    Read read = Read.of(write("a.csv", rows));
    assertThat(read.ids()).containsExactly(Digests.id("https://x.example/a"));
    assertThat(read.bodies()).containsExactly("one");
  }

  @Test
  void accountsForEveryRow() throws IOException {
    Read read = Read.of(write("a.csv", ROWS), "--from", "2021-03-01");
    assertThat(read.ids()).containsExactly("a", Digests.id("https://x.example/3"), "a.csv:4");
    assertThat(read.articles())
        .map(Article::text)
        .containsExactly("First\n\none", "Third\n\nIn short", "four");
    assertThat(read.counts())
        .containsExactly(
            entry("files", 1L),
            entry("skipped_files", 0L),
            entry("rows", 9L),
            entry("articles", 3L),
            entry("summary_only", 1L),
            entry("unreadable_dates", 1L),
            entry("no_text", 1L),
            entry("broken", 1L),
            entry("outside_dates", 1L),
            entry("no_date", 2L),
            entry("repeated_id", 1L),
            entry("other_language", 0L),
            entry("other_kind", 0L),
            entry("unreadable_times", 0L),
            entry("truncated_bodies", 0L),
            entry("not_matching", 0L));
    assertThat(read.warnings()).contains("a.csv, line 9 (last week)", "1 article with no body");
  }

  @Test
  void aRowOutsideTheDatesIsCountedSoEvenIfItHasNoText() throws IOException {
    assertThat(Read.of(write("a.csv", ROWS), "--until", "2021-03-05").counts())
        .contains(entry("outside_dates", 1L), entry("no_text", 0L));
  }

  @Test
  void anEmptySelectionGivesTheRealRange() throws IOException {
    assertThat(Read.error(write("a.csv", ROWS), "--until", "2020-01-01"))
        .contains("from 2021-02-28 to 2021-03-05");
    assertThat(Read.error(write("b.csv", "text\none"), "--until", "2020-01-01"))
        .contains("No article has a date");
    assertThat(Read.error(write("c.csv", "id,text\n1,\n")))
        .contains("no articles", "1 row with no text");
  }

  @Test
  void eachFileDecidesItsOwnOrderOfDayAndMonth() throws IOException {
    write("uk.csv", "date,text\n03/04/2021,a\n14/04/2021,b");
    write("us.csv", "date,text\n03/04/2021,c\n04/14/2021,d");
    Read read = Read.of(folder, "--until", "2021-04-10");
    assertThat(read.dates()).containsExactly("2021-04-03T00:00:00Z", "2021-03-04T00:00:00Z");
    assertThat(Read.of(folder, "--from", "2021-04-01").bodies()).containsExactly("a", "b", "d");
  }

  @Test
  void asksWhereDayAndMonthCannotBeToldApart() throws IOException {
    Path file = write("a.csv", "date,text\n01/01/2021,a\n03/04/2021,b");
    assertThat(Read.error(file)).contains("a.csv, line 3 (03/04/2021)", "--date-format dmy");
    assertThat(Read.of(file, "--date-format", "mdy").dates()).endsWith("2021-03-04T00:00:00Z");
    assertThat(Read.error(write("b.csv", "date,text\n13/01/2021,a\n01/13/2021,b\n03/04/2021,c")))
        .contains("day is first in b.csv, line 2", "month in b.csv, line 3");
  }

  @Test
  void theFirstInTheOrderOfTheInputsKeepsAnId() throws IOException {
    Path b = write("b.csv", "id,text\n1,from b\n2," + "long ".repeat(300));
    Path a = write("a.csv", "id,text\n3,three\n1,from a\n4," + "long ".repeat(300));
    Read read = Read.of(b, "--input", a.toString(), "--split-size", "1KiB");
    assertThat(read.partitions()).isEqualTo(2);
    assertThat(read.ids()).containsExactly("1", "2", "3", "4");
    assertThat(read.bodies()).startsWith("from b");
    assertThat(Read.of(folder, "--column", "id=").ids())
        .containsExactly("a.csv:1", "a.csv:2", "a.csv:3", "b.csv:1", "b.csv:2");
  }

  @Test
  void spreadsALargeCsvFileAndKeepsItsOrder() throws IOException {
    List<String> ids = IntStream.range(0, 200).mapToObj(i -> "n" + i * 7 % 200).toList();
    String rows =
        ids.stream().map(id -> id + "," + "word ".repeat(8) + "\n").collect(Collectors.joining());
    Read read = Read.of(write("a.csv", "id,text\n" + rows + "n7,again"), "--split-size", "1KiB");
    assertThat(read.partitions()).isEqualTo(7);
    assertThat(read.ids()).isEqualTo(ids);
  }

  @Test
  void aChosenColumnBeatsTheUsualOne() throws IOException {
    Path file = write("a.csv", "text,Full Story,when\nteaser,all of it,2021-03-14");
    Read read = Read.of(file, "--column", "body=full story", "--column", "published=when");
    assertThat(read.bodies()).containsExactly("all of it");
    assertThat(read.dates()).containsExactly("2021-03-14T00:00:00Z");
    assertThat(Read.error(file, "--column", "published=wehn"))
        .contains("Did you mean --column published=when?");
  }

  @Test
  void doesNotSettleForTitlesBesideAnUnknownColumnOfProse() throws IOException {
    Path file = write("a.csv", "title,artikel\nTide," + "word ".repeat(40));
    assertThat(Read.of(file).warnings()).contains("body from artikel").doesNotContain("no body");
    assertThat(Read.of(file, "--column", "body=").counts()).containsEntry("summary_only", 1L);
  }

  @ParameterizedTest
  @CsvSource({
    "--column, story, Write FIELD=NAME",
    "--column, bdy=story, 'one of id, source'",
    "--date-format, european, 'Use dmy, mdy'",
    "--encoding, ansi, such as windows-1251"
  })
  void refusesABadOption(String option, String value, String cure) {
    assertThat(Read.error(folder, option, value)).contains(option + " " + value, cure);
  }

  @Test
  void aSmallCorpusTakesTwoSparkJobsAndLeavesNothingCached() throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(LocalSpark.session().sparkContext());
    Set<Integer> cached = Set.copyOf(spark.getPersistentRDDs().keySet());
    int before = spark.sc().dagScheduler().numTotalJobs();
    Read.of(write("a.csv", ROWS));
    int collecting = 1;
    assertThat(spark.sc().dagScheduler().numTotalJobs() - before - collecting).isEqualTo(2);
    assertThat(cached).containsAll(spark.getPersistentRDDs().keySet());
  }
}
