package dev.newsmill.entitygraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TitleListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Paris, Texas\nDetroit",
        "# cities\r\n\r\n Paris, Texas \r\nDetroit\r\n",
        "\"Paris, Texas\"\nDetroit",
        "Id,Label\n1,\"Paris, Texas\"\n2,Detroit\n,\n",
        "Cities\nlabel;id\nParis, Texas;1\nDetroit;2",
        "Id\tLabel\n1\tParis, Texas\n2\tDetroit",
        "1,\"Paris, Texas\"\n2,Detroit",
        "Id, Label\n1, \"Paris, Texas\"\n2, Detroit",
        "Rank, Title\n1, \"Paris, Texas\"\n2, Detroit",
        "Title\nParis, Texas\nDetroit",
        "Id,Label\n1,Paris, Texas\n2,Detroit"
      })
  void howeverItWasSavedItGivesTheSameTitles(String file) throws IOException {
    assertThat(TitleList.read(file)).containsExactly("Paris, Texas", "Detroit");
  }

  @Test
  void titlesThatLookLikeCsvStayWhole() throws IOException {
    assertThat(TitleList.read("10,000 Maniacs\n\"Heroes\"\nLabel"))
        .containsExactly("10,000 Maniacs", "\"Heroes\"", "Label");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Paris\nRight, title, and interest\nLondon",
        "Right, title, and interest\nParis, Texas\nLondon",
        "Right, title, and interest",
        "10,000 Maniacs\n1,3-Butadiene"
      })
  void aListWithCommasLosesNoLine(String file) throws IOException {
    assertThat(TitleList.read(file)).isEqualTo(file.lines().toList());
  }

  @Test
  void numberedRowsMayHaveNumbersForTitles() throws IOException {
    assertThat(TitleList.read("12,Paris\n13,1984\n14,300")).containsExactly("Paris", "1984", "300");
    assertThat(TitleList.read("13,1984")).containsExactly("1984");
  }
}
