package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random input, against plain references. */
class ParsersTest {
  private final Random random = new Random(1);

  @Test
  void csvGivesBackWhatALibraryWrote() throws IOException {
    for (int round = 0; round < 1500; round++) {
      List<List<String>> rows =
          Stream.generate(
                  () -> List.of(text("a\"\\,;\n ") + "x", text("é\"\\,;\t\n "), text("a\"\\")))
              .limit(4)
              .toList();
      StringWriter file = new StringWriter();
      try (CsvWriter csv =
          CsvWriter.builder().fieldSeparator(",;\t".charAt(round % 3)).build(file)) {
        csv.writeRecord("id", "body", "title");
        rows.forEach(csv::writeRecord);
      }
      assertThat(csv(file.toString()))
          .as(file.toString())
          .map(row -> row.cells().values().stream().map(cell -> cell.get(0)).toList())
          .isEqualTo(rows);
    }
  }

  @Test
  void noCsvNoiseSwallowsTheRowsAfterIt() throws IOException {
    for (int round = 0; round < 1500; round++) {
      String file = "id,body\n" + text("a\"\",\\\n ") + text("a\",\n") + "\n1,one\n2,two\n";
      assertThat(csv(file))
          .as(file)
          .map(row -> row.cells().get("body"))
          .endsWith(List.of("one"), List.of("two"));
    }
  }

  @Test
  void linesAreThoseOfTheJdk() throws IOException {
    for (int round = 0; round < 8; round++) {
      String text =
          Stream.generate(() -> text("aé😀\r\n")).limit(8000).collect(Collectors.joining());
      LineReader lines =
          new LineReader(new DecodingReader(new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8));
      List<String> read = new ArrayList<>();
      for (String line = lines.peek(0); line != null; line = lines.peek(0)) {
        read.add(line);
        lines.peek(random.nextInt(5));
        lines.skip(1);
      }
      assertThat(read).isEqualTo(text.lines().toList());
    }
  }

  private static List<Row> csv(String file) throws IOException {
    CsvTable table = new CsvTable(new StringReader(file), file, Columns.USUAL);
    List<Row> rows = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      rows.add(row);
    }
    return rows;
  }

  private String text(String alphabet) {
    int[] letters = alphabet.codePoints().toArray();
    int[] text = random.ints(random.nextInt(8), 0, letters.length).map(i -> letters[i]).toArray();
    return new String(text, 0, text.length);
  }
}
