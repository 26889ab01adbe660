package dev.newsmill.entitygraph.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Warcs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpReaderTest {
  private static final String HEADER =
      """
      /*M!999999\\- enable the sandbox mode */\s
      -- Host: 10.0.0.1    Database: xxwiki
      DROP TABLE IF EXISTS `t`;
      CREATE TABLE `t` (
        `id` int(8) unsigned NOT NULL DEFAULT 0,
        `other` double,
        `title` varbinary(255) NOT NULL DEFAULT '',
        PRIMARY KEY (`id`,`title`)
      ) ENGINE=InnoDB DEFAULT CHARSET=binary;
      /*!40000 ALTER TABLE `t` DISABLE KEYS */;
      """;
  private static final String END = "UNLOCK TABLES;\n\n-- Dump completed on 2026-01-01  0:00:00\n";
  private static final String AWKWARD = "'\"\\),(;\n\r\0\u001a aZ09_\u00c4\u00a6\u00ff";
  private static final List<String> OTHERS =
      List.of("NULL", "0.5", "-1.5e-05", "7", "'),('", "_binary 'x'");

  /** Each row's id and title, the latter with a character for each byte. */
  private static List<String> read(byte[] dump) throws IOException {
    List<String> rows = new ArrayList<>();
    try (DumpReader reader = new DumpReader(new ByteArrayInputStream(dump), "t.sql")) {
      Slice title = new Slice();
      while (reader.next()) {
        reader.text(reader.column("title"), title);
        rows.add(reader.number(reader.column("id")) + " " + title.raw());
      }
    }
    return rows;
  }

  private static byte[] dump(String statements) {
    return (HEADER + statements + END).getBytes(ISO_8859_1);
  }

  private static String escaped(String text) {
    return text.replaceAll("['\"\\\\]", "\\\\$0")
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\0", "\\0")
        .replace("\u001a", "\\Z");
  }

  @Test
  void readsBackWhatAPlainWriterWrote() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      String gap = List.of("", "\n", "\r\n").get(seed % 3);
      List<String> expected = new ArrayList<>();
      StringBuilder sql = new StringBuilder();
      for (int statement = random.nextInt(6); statement > 0; statement--) {
        List<String> rows = new ArrayList<>();
        for (int row = random.nextInt(3000); row >= 0; row--) {
          long id = random.nextLong() >> random.nextInt(64);
          // Now and then a row is longer than the reader's window.
          int length = random.nextInt(20_000) == 0 ? 300_000 : random.nextInt(20);
          String title =
              random
                  .ints(length, 0, AWKWARD.length())
                  .mapToObj(at -> AWKWARD.substring(at, at + 1))
                  .collect(Collectors.joining());
          rows.add(
              "("
                  + id
                  + ","
                  + OTHERS.get(random.nextInt(OTHERS.size()))
                  + ",'"
                  + escaped(title)
                  + "')");
          expected.add(id + " " + title);
        }
        sql.append("INSERT INTO `t` VALUES")
            .append(gap.isEmpty() ? " " : gap)
            .append(String.join("," + gap, rows))
            .append(";\n");
      }
      byte[] dump = dump(sql.toString());

      assertThat(read(seed % 4 == 0 ? Warcs.gzip(dump) : dump))
          .as("seed %s", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void aDumpCutAtAnyByteIsAnError() {
    byte[] plain =
        dump(
            "INSERT INTO `t` VALUES (1,NULL,'a\\'b'),(22,0.5,'');\nINSERT INTO `t` VALUES\n(3,4,'c');\n");
    byte[] packed = Warcs.gzip(plain);
    int lastLine = new String(plain, ISO_8859_1).indexOf(" on 2026");
    for (int length = 0; length < lastLine + packed.length; length++) {
      byte[] cut =
          length < lastLine
              ? Arrays.copyOf(plain, length)
              : Arrays.copyOf(packed, length - lastLine);

      assertThatThrownBy(() -> read(cut), "cut at %s", length)
          .isInstanceOf(UserError.class)
          .hasMessageStartingWith("Cannot read t.sql: ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          INSERT INTO `t` VALUES (1,2,'a'),(1,'b');|row 2, at byte
          INSERT INTO `t` VALUES (1,2,'a',4);|is not a row of 3 values
          INSERT INTO `t` VALUES (1,2,'a')(1,2,'b');|row 2, at byte
          INSERT INTO `t` VALUES ('x',2,'a');|id in row 1 is not a whole number
          INSERT INTO `t` VALUES (1,2,0x41);|title in row 1 is not text in quotes
          INSERT INTO `u` VALUES (1,2,'a');|no part of a dump of t alone
          INSERT INTO `t` (`title`, `other`, `id`) VALUES ('a',2,1);|names other columns
          (1,2,'a');|no part of a dump of t alone
          """)
  void whatMightHideARowIsAnError(String line, String message) {
    assertThatThrownBy(() -> read(dump(line + "\n")))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }

  @Test
  void howeverItWasSavedItReadsTheSame() throws IOException {
    String sql =
        HEADER + "INSERT INTO `t` (`id`, `other`, `title`) VALUES (1, NULL, 'Ħ''s');\n" + END;
    byte[] plain = sql.getBytes(UTF_8);
    byte[] twoMembers =
        Warcs.join(
            Warcs.gzip(Arrays.copyOf(plain, 99)),
            Warcs.gzip(Arrays.copyOfRange(plain, 99, plain.length)));

    for (byte[] saved :
        List.of(
            plain,
            twoMembers,
            ("\ufeff" + sql).getBytes(UTF_8),
            ("\ufeff" + sql.replace("\n", "\r\n")).getBytes(UTF_16LE))) {
      assertThat(read(saved)).containsExactly("1 " + Slice.of("Ħ's").raw());
    }
  }

  private static long rowsOf(String excerpt) throws IOException {
    try (DumpReader reader =
        new DumpReader(
            Files.newInputStream(Needs.data("wikipedia/dumps/excerpts/" + excerpt)), excerpt)) {
      long rows = 0;
      while (reader.next()) {
        rows++;
      }
      return rows;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "aawiki-20260101-pagelinks.sql.gz, 637",
    "rmwiki-20240301-page_props.sql.gz, 6",
    "loginwiki-20240501-page_props.sql.gz, 0"
  })
  void readsWholeRealFiles(String excerpt, long rows) throws IOException {
    assertThat(rowsOf(excerpt)).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dewiki-20240901-linktarget-small.sql", "dewiki-20240901-pagelinks-small.sql"})
  void refusesRealFilesThatAreCutOff(String excerpt) {
    Needs.data("wikipedia/dumps/excerpts");

    assertThatThrownBy(() -> rowsOf(excerpt)).hasMessageContainingAll(excerpt, "cut short");
  }

  @ParameterizedTest
  @CsvSource({"pagelinks-row-20230920.sql, 4, 25342", "pagelinks-row-20231001.sql, 5, 27630"})
  void readsEnglishStatementsOfAMegabyte(String excerpt, int columns, int rows) throws IOException {
    String create =
        "CREATE TABLE `pagelinks` (\n`id` int,\n`ns` int,\n`title` blob,\n"
            + "`more` int,\n".repeat(columns - 3)
            + ");\n";
    byte[] statement = Files.readAllBytes(Needs.data("wikipedia/dumps/excerpts/" + excerpt));

    assertThat(read(Warcs.join(create.getBytes(UTF_8), statement, ("\n" + END).getBytes(UTF_8))))
        .hasSize(rows);
  }
}
