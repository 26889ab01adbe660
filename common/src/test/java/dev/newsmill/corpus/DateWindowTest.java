package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.InventedTable.DateType;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.scan.InputPreview;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.TermFilter;
import dev.newsmill.files.Storage;
import dev.newsmill.settings.DateRange;
import dev.newsmill.table.Table;
import dev.newsmill.testing.ParquetFiles;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.format.ColumnMetaData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With --from or --until, Parquet is skipped where it can be, and that changes no result. */
class DateWindowTest extends Folder {
  private static final Instant START = Instant.parse("2021-01-01T00:00:00Z");
  private static final List<String> OWN_COLUMNS =
      Stream.concat(
              Article.TABLE.columns().stream().map(Table.Column::name),
              Stream.of("kind", "truncated"))
          .toList();

  private record Outcome(List<Article> articles, Map<String, Long> counts, String said) {}

  @Test
  void parquetGivesWhatTheSameRowsGiveWhenAllAreReadFromJson() throws IOException {
    long skippable = 0;
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      Path parquet = folder.resolve(seed + "/parquet");
      Path json = folder.resolve(seed + "/json");
      boolean own = random.nextInt(3) == 0;
      for (int file = 0; file < 2; file++) {
        String name =
            pick(random, "", "", "date=2021-01-02/", "date=2021-01-15/", "hour=23/")
                + (own ? "articles/part-" : "table-")
                + file;
        InventedTable table = randomTable(random, own);
        table.writeJson(json.resolve(name));
        forgetSomeStatistics(table.writeParquet(parquet.resolve(name)), random);
      }
      Instant from = day(random.nextInt(30));
      Instant until = from.plus(Duration.ofHours(6 + 6 * random.nextInt(40)));
      DateRange window =
          new DateRange(
              pick(random, from, from, Instant.MIN), pick(random, until, until, Instant.MAX));
      String format = pick(random, "", "", "", "dmy", "yyyy-dd-MM");

      Outcome expected = preview(json, window, format, 0);
      assertThat(preview(parquet, window, format, 0)).as("seed %s", seed).isEqualTo(expected);
      skippable += expected.counts().getOrDefault("outside_dates", 0L);
    }
    assertThat(skippable).isGreaterThan(2000);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DAY_FIRST")
  void noTextOutsideTheWindowIsRead(DateType type) throws IOException {
    Path file = daily(type, 50).writeParquet(folder.resolve("news.parquet"));
    ParquetFiles.erase(file, (group, column) -> group != 2 && column.equals("body"));

    Outcome read = preview(file, new DateRange(day(22), day(24)), "", 0);
    assertThat(read.articles())
        .extracting(Article::id)
        .containsExactly("news.parquet:23", "news.parquet:24");
    assertThat(read.counts()).containsEntry("rows", 50L).containsEntry("outside_dates", 48L);
    assertThat(preview(file, new DateRange(day(60), day(61)), "", 0).said())
        .contains("the input runs from 2021-01-01 to 2021-02-19");
  }

  @Test
  void aJobGetsNoTaskForWhatIsSkippedAndNumbersItsRowsFromTheStart() throws IOException {
    InventedTable table = daily(DateType.MICROS, 400);
    table.rows().get(251).remove("published");
    table.rows().get(252).put("body", " ");
    Path file = table.writeParquet(folder.resolve("news.parquet"));
    // The first 200 rows tell the columns. After them, the footer is enough.
    ParquetFiles.erase(file, (group, column) -> group >= 20 && group != 36);

    Read read =
        Read.of(file, "--split-size", "2KiB", "--from", "2021-12-31", "--until", "2022-01-02");
    assertThat(read.ids()).containsExactly("news.parquet:365", "news.parquet:366");
    assertThat(read.counts())
        .containsAllEntriesOf(
            Map.of("files", 1L, "rows", 400L, "outside_dates", 397L, "no_date", 1L, "no_text", 0L));
    assertThat(read.partitions()).isEqualTo(1);
  }

  @Test
  void aPreviewLooksPastWhatIsSkipped() throws IOException {
    Path file = daily(DateType.MICROS, 1500).writeParquet(folder.resolve("news.parquet"));
    assertThat(preview(file, new DateRange(day(1498), Instant.MAX), "", 10).articles())
        .extracting(Article::body)
        .containsExactly("Day 1498", "Day 1499");
  }

  @Test
  void theFilesOfAReleasedStoreAreSkippedByTheirFooters() throws IOException {
    Path store = Released.FIRST.copyOutput("fbi-crawler", folder.resolve("store"));
    ParquetFiles.erase(
        store.resolve("articles/part-0000002-0000002-0000.parquet"), (group, column) -> true);

    Outcome read =
        preview(store, new DateRange(Instant.parse("2015-03-12T00:00:00Z"), Instant.MAX), "", 0);
    assertThat(read.articles()).hasSize(5);
    assertThat(read.counts())
        .containsEntry("rows", (long) Released.FIRST.shown("fbi-crawler", "articles").size());
  }

  @Test
  void aDoubtAboutTheBodyIsStillVoiced() throws IOException {
    Map<String, Object> row = Map.of("text", "yes", "prose", "The ferry sank at dawn. ".repeat(5));
    new InventedTable(List.of("text", "prose"), DateType.DAYS, List.of(row))
        .writeParquet(folder.resolve("date=2021-01-01/news.parquet"));
    assertThat(preview(folder, new DateRange(START, Instant.MAX), "", 0).said())
        .contains("prose holds long text");
  }

  private static InventedTable daily(DateType type, int days) {
    return new InventedTable(
        List.of("published", "body"),
        type,
        IntStream.range(0, days)
            .<Map<String, Object>>mapToObj(
                day -> new HashMap<>(Map.of("published", day(day), "body", "Day " + day)))
            .toList());
  }

  private static InventedTable randomTable(Random random, boolean own) {
    List<String> columns =
        own
            ? OWN_COLUMNS
            : Stream.of(
                    pick(random, "id", "note"),
                    pick(random, "published", "published", "published", "wann", "section"),
                    pick(random, "title", "title", "title", "created_at", "time"),
                    pick(random, "body", "body", "prose"))
                .toList();
    DateType type = random.nextBoolean() ? DateType.MICROS : pick(random, DateType.values());
    boolean sorted = random.nextInt(4) > 0;
    int nullsInTen = pick(random, 0, 0, 1, 9, 10);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int number = 0; number < 45; number++) {
      Map<String, Object> row = new HashMap<>();
      for (String column : InventedTable.DATE_COLUMNS) {
        // A millisecond either side of the bounds of the windows.
        Instant time =
            START
                .plus(Duration.ofHours(18L * (sorted ? number : random.nextInt(45))))
                .plusMillis(random.nextInt(3) - 1);
        Instant odd = Instant.parse(pick(random, "1700", "2200") + "-01-01T00:00:00Z");
        row.put(
            column, random.nextInt(10) < nullsInTen ? null : random.nextInt(60) == 0 ? odd : time);
      }
      String sentence =
          pick(random, "The ferry sank in the storm.", "Die Fähre ist im Sturm gesunken.");
      row.put("body", pick(random, sentence, (sentence + " ").repeat(6), " ", null));
      row.put("prose", (sentence + " ").repeat(6));
      row.put("title", pick(random, "Ferry sinks", null));
      row.put("id", pick(random, "id" + random.nextInt(60), null));
      row.put("time", random.nextInt(24) + ":30");
      row.put("source", Article.WARC_SOURCE);
      row.put("kind", pick(random, "article", "article", "listing"));
      rows.add(row);
    }
    return new InventedTable(columns, type, rows);
  }

  private static void forgetSomeStatistics(Path file, Random random) throws IOException {
    ParquetFiles.changeFooter(
        file,
        footer ->
            footer.getRow_groups().stream()
                .flatMap(group -> group.getColumns().stream())
                .forEach(
                    chunk -> {
                      ColumnMetaData column = chunk.getMeta_data();
                      int choice = random.nextInt(12);
                      if (choice == 0) {
                        column.unsetStatistics();
                      } else if (choice == 1 && column.isSetStatistics()) {
                        column.getStatistics().unsetNull_count();
                      }
                    }));
  }

  private static Outcome preview(Path input, DateRange window, String dateFormat, int rows)
      throws IOException {
    Scan scan = new Scan(new ReadOptions(Columns.USUAL, "", "", false), dateFormat, window);
    List<Article> articles = new ArrayList<>();
    try {
      InputPreview preview =
          new InputPreview(
              List.of(input.toString()), scan, rows, new Storage(new Configuration(false), true));
      preview.read(LanguageFilter.ALL, TermFilter.ALL, articles::add);
      return new Outcome(articles, preview.counts(), inRows(preview.warnings().toString()));
    } catch (UserError refusal) {
      return new Outcome(List.of(), Map.of(), inRows(refusal.getMessage()));
    }
  }

  private static String inRows(String message) {
    return message.replace(", line ", ", row ");
  }

  private static Instant day(int number) {
    return START.plus(Duration.ofDays(number));
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
