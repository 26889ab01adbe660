package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.LongTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewIT {
  @TempDir Path folder;

  @Test
  void showsHowAFileIsReadAndWhatWasGuessed() throws Exception {
    Files.write(
        folder.resolve("news.csv"),
        """
        Überschrift;wann;Klicks;Text
        Rat billigt Brücke;14.03.2024 um 18.15 Uhr;12;Der Stadtrat hat für eine neue Brücke über den Hafen gestimmt.
        Hochwasser;15.03.2024;7;Der Regen hat die Straße am Fluss für mehrere Tage unpassierbar gemacht.
        """
            .getBytes("windows-1252"));
    Newsmill.Ended ended =
        new Newsmill(folder).line("preview --input news.csv --rows 1").succeeded();
    assertThat(ended.out())
        .isEqualTo(
            """
            news.csv
              Format          CSV, separated by ";"
              Encoding        windows-1252 where it is not UTF-8
              title           ← Überschrift
              published       ← wann (guessed from its contents)
              body            ← Text
              No column for   id, source, url, section, authors, summary, language, fetched
              Unused columns  Klicks

            Rat billigt Brücke
              2024-03-14T18:15:00Z | de
              Der Stadtrat hat für eine neue Brücke über den Hafen gestimmt. (62 characters)

            Counts     files 1, rows 2, articles 2
            Dates      from 2024-03-14 to 2024-03-15, in 2 articles
            Languages  de 2
            """);
    assertThat(ended.err()).contains("published from wann", "--encoding");
  }

  @Test
  @LongTest
  void readsOnlyTheStartUnlessAllIsAskedFor() throws Exception {
    Files.writeString(
        folder.resolve("a.csv"),
        "date,text\n" + "03/04/2021,one\n".repeat(3000) + "03/14/2021,last\n");
    Newsmill newsmill = new Newsmill(folder);
    Newsmill.Ended start = newsmill.line("preview --input a.csv").succeeded();
    assertThat(start.out()).contains("Only the start of the input was read", "rows 1,010");
    assertThat(start.err()).contains("do not tell day from month");

    Newsmill.Ended all =
        newsmill.line("preview --input a.csv --json --rows 0 --column title=2").succeeded();
    assertThat(all.out().lines()).hasSize(3001);
    assertThat(Article.of(Json.MAPPER.readTree(all.out())))
        .extracting(Article::id, Article::title, article -> article.published().toString())
        .containsExactly("a.csv:1", "one", "2021-03-04T00:00:00Z");
  }

  @Test
  void refusesAsAJobWould() throws Exception {
    Files.writeString(folder.resolve("a.rtf"), "{\\rtf1 Two articles}");
    assertThat(new Newsmill(folder).line("preview --input a.rtf").error())
        .contains("Cannot read", "a.rtf: it is RTF");
  }
}
