package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MatchingTest extends Folder {
  private Path file;

  @BeforeEach
  void writeArticles() throws IOException {
    file =
        write(
            "a.csv",
            """
            id,title,summary,body
            1,Oil rises,,Tankers wait in the STRAIT-OF-Hormuz.
            2,Ships in the strait,,Of Hormuz there is no news.
            3,Prices,Crude oil is dearer,Drivers complain.
            4,Soil,,The soil is spoiled.
            4,Again,,This row about oil repeats an id.
            """);
  }

  @Test
  void keepsWholeWordsInTheTitleSummaryOrBody() throws IOException {
    Read read = Read.of(file, "--matching", "oil,petrol");
    assertThat(read.ids()).containsExactly("1", "3");
    assertThat(read.counts()).containsEntry("not_matching", 2L).containsEntry("repeated_id", 1L);
    assertThat(Read.of(file, "--matching", "oil", "--match", "substring").ids())
        .containsExactly("1", "3", "4");
  }

  @Test
  void aPhraseDoesNotRunFromTheTitleIntoTheBody() throws IOException {
    assertThat(Read.of(file, "--matching", "Strait of Hormuz").ids()).containsExactly("1");
  }

  @Test
  void allOfSeveralMustHoldAndBracketsKeepNothing() throws IOException {
    assertThat(Read.of(file, "--matching", "oil,ships", "--matching", "oil,(hormuz)").ids())
        .containsExactly("1", "3");
    assertThat(Read.of(file, "--matching", "oil", "--matching", "tank*").ids())
        .containsExactly("1");
  }

  @Test
  void mistakesNameTheirCure() {
    assertThat(Read.error(file, "--matching", "gas")).startsWith("No article matches “gas”.");
    assertThat(Read.error(file, "--matching", " , ")).contains("Cannot use --matching");
    assertThat(Read.error(file, "--matching", "(oil)")).contains("not in brackets");
    for (String query :
        List.of("oil,-soil", "oil -soil", "oil OR gas,soil", "NOT oil", "oil;gas")) {
      assertThat(Read.error(file, "--matching", query)).contains("knows no AND, OR, NOT");
    }
  }
}
