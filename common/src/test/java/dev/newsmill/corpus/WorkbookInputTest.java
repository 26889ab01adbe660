package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.articles.Article;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookInputTest extends Folder {
  /** Takes a name and then its rows, for each sheet. */
  private Path workbook(String name, Object... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook workbook = new Workbook(bytes, "test", "1.0");
    for (int i = 0; i < sheets.length; i += 2) {
      Worksheet sheet = workbook.newWorksheet((String) sheets[i]);
      Object[][] rows = (Object[][]) sheets[i + 1];
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < rows[row].length; column++) {
          Object cell = rows[row][column];
          if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("[$-407]dd/mm/yy hh:mm").set();
          } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
            sheet.style(row, column).format("0.0 \"days\"").set();
          } else if (cell != null) {
            sheet.value(row, column, (String) cell);
          }
        }
      }
    }
    workbook.finish();
    return write(name, bytes.toByteArray());
  }

  @Test
  void givesBackWhatALibraryWrote() throws IOException {
    Random random = new Random(1);
    Object[][] rows = new Object[303][];
    rows[0] = new Object[] {"An export"};
    rows[1] = new Object[] {};
    rows[2] = new Object[] {null, "id", "date", "notes", "text"};
    List<List<String>> expected = new ArrayList<>();
    for (int i = 3; i < rows.length; i++) {
      LocalDateTime time =
          LocalDateTime.ofEpochSecond(random.nextInt(2_000_000_000), 0, ZoneOffset.UTC);
      String text =
          "a"
              + random
                  .ints(random.nextInt(300), 0, 8)
                  .mapToObj(c -> List.of("é", " ", "\n", "& ", "< ", "\"", "橋", "😀").get(c))
                  .collect(Collectors.joining())
              + "z";
      rows[i] = new Object[] {null, 1000.0 + i, time, random.nextBoolean() ? "seen" : null, text};
      expected.add(
          List.of(Integer.toString(1000 + i), time.toInstant(ZoneOffset.UTC).toString(), text));
    }
    Read read = Read.of(workbook("a.xlsx", "News", rows));
    assertThat(read.articles())
        .map(a -> List.of(a.id(), a.published().toString(), a.body()))
        .isEqualTo(expected);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void takesTheSheetWithArticlesAndTellsOfOthers() throws IOException {
    Path file =
        workbook(
            "a.xlsx",
            "About",
            new Object[][] {{"Exported on"}, {"Monday"}},
            "March",
            new Object[][] {{"title", "text"}, {"Bridge", "one"}},
            "April",
            new Object[][] {{"title", "text"}, {"Flood", "two"}});
    Read read = Read.of(file);
    assertThat(read.bodies()).containsExactly("one");
    assertThat(read.warnings())
        .contains("only the sheet March was read, and not April.", "--table");
    assertThat(Read.of(file, "--table", "april").bodies()).containsExactly("two");
    assertThat(Read.of(file, "--table", "3").warnings()).isEmpty();
    assertThat(Read.error(file, "--table", "May")).contains("Its sheets are About, March, April.");
  }

  @Test
  void keepsTheFirstRowOfASheetWithNoHeader() throws IOException {
    Object[][] rows = {
      {LocalDateTime.of(2024, 3, 4, 0, 0), "The council voted for a bridge."},
      {LocalDateTime.of(2024, 4, 3, 0, 0), "Heavy rain closed the river road."}
    };
    assertThat(Read.of(workbook("a.xlsx", "Sheet1", rows)).dates())
        .containsExactly("2024-03-04T00:00:00Z", "2024-04-03T00:00:00Z");
  }

  @Test
  void readsWhatOtherWritersStoreDifferently() throws IOException {
    Read read =
        Read.of(
            write(
                "mac.xlsx",
                zip(
                    "xl/workbook.xml",
                    "<x:workbook xmlns:x='urn:x' xmlns:r='urn:r'><x:workbookPr date1904='true'/><x:sheets><x:sheet name='S' r:id='a'/></x:sheets></x:workbook>",
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/s.xml'/><Relationship Id='b' Type='x/styles' Target='st.xml'/></Relationships>",
                    "xl/st.xml",
                    "<styleSheet><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf><alignment/></xf><xf numFmtId='14'/><xf numFmtId='20'/></cellXfs></styleSheet>",
                    "xl/s.xml",
                    """
                    <worksheet><sheetData>
                    <row><c t="str"><v>id</v></c><c t="str"><v>date</v></c><c t="str"><v>time</v></c><c t="str"><v>text</v></c><c t="str"><v>section</v></c></row>
                    <row><c><f>A1+1</f><v>1.001E3</v></c><c s="1"><v>43903</v></c><c s="2"><v>0.75</v></c>
                    <c t="inlineStr"><is><r><t>One_x000D_</t></r><r><t>two</t></r><rPh><t>ruby</t></rPh></is></c><c t="e"><v>#REF!</v></c></row>
                    </sheetData></worksheet>
                    """)));
    assertThat(read.articles())
        .map(Article::id, a -> a.published().toString(), Article::body, Article::section)
        .containsExactly(tuple("1001", "2024-03-14T18:00:00Z", "One\ntwo", null));
  }

  @Test
  void loadsNoEntityAndRefusesDeepNesting() throws IOException {
    Path secret = write("secret.txt", "hidden");
    String entity =
        "<!DOCTYPE document [<!ENTITY x SYSTEM '%s'>]><document><p><t>&x;</t></p></document>"
            .formatted(secret.toUri());
    assertThat(Read.error(write("a.docx", zip("word/document.xml", entity)))).contains("damaged");
    assertThat(Read.error(write("b.docx", word("<w:x>".repeat(1001))))).contains("1,000 levels");
  }

  @Test
  void namesTheCureForOtherOfficeFiles() throws IOException {
    assertThat(Read.error(write("a.ods", zip("mimetype", "application/x"))))
        .contains("Save it as xlsx");
    assertThat(Read.error(write("a.xlsx", "\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1))))
        .contains("password");
  }

  @Test
  void aRowWithUsualNamesAmongItsValuesIsNoHeader() throws IOException {
    Object[][] rows = {
      {"wann", "art", "wo", "was"},
      {"2024-03-04", "Comment", "Web", "The council voted for a bridge."},
      {"2024-03-14", "Article", "Newspaper", "Heavy rain closed the river road."}
    };
    assertThat(Read.of(workbook("a.xlsx", "Sheet1", rows)).bodies())
        .containsExactly("The council voted for a bridge.", "Heavy rain closed the river road.");
  }
}
