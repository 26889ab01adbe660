package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LanguageInputTest extends Folder {
  private static final String ENGLISH =
      "The council has voted for a new bridge over the harbour and work on it will start in the spring.";
  private static final String GERMAN =
      "Der Stadtrat hat für eine neue Brücke über den Hafen gestimmt und die Arbeiten sollen schon im Frühjahr beginnen.";

  @Test
  void fillsInTheLanguageAndKeepsADeclaredOne() throws IOException {
    Read read =
        Read.of(
            write(
                "a.csv",
                "text,lang\n%s,\n%s,und\n%s,\n%s,pt-BR\nx,Japanese\nHafen Berlin,\nМост одобрен сегодня,"
                    .formatted(ENGLISH, GERMAN, GERMAN, ENGLISH)));
    assertThat(read.languages().subList(0, 6))
        .containsExactly("en", "de", "de", "pt-BR", "ja", "de");
    assertThat(read.languages().get(6)).isEqualTo("ru");
  }

  @Test
  void headlinesTooShortToTellAreJudgedTogetherWithinTheirFile() throws IOException {
    write("a.csv", "text\n" + (ENGLISH + "\n").repeat(100) + "Rain\n");
    write(
        "b.csv",
        "title\n" + "Köprü onaylandı\nYağmur yolu kapattı\nFırın ödül kazandı\n".repeat(10));
    Read read = Read.of(folder);
    assertThat(read.languages().subList(0, 101)).containsOnly("en");
    assertThat(read.languages().subList(101, 131)).containsOnly("tr");
  }

  @Test
  void selectsByLanguageBeforeIdsAreCompared() throws IOException {
    Path file =
        write(
            "a.csv", "id,text,lang\n1,%s,en-GB\n1,%s,\n2,%s,".formatted(ENGLISH, GERMAN, ENGLISH));
    Read german = Read.of(file, "--only-language", "German");
    assertThat(german.bodies()).containsExactly(GERMAN);
    assertThat(german.counts())
        .containsEntry("other_language", 2L)
        .containsEntry("repeated_id", 0L);
    assertThat(Read.of(file, "--only-language", "en", "--only-language", "fr").ids())
        .containsExactly("1", "2");
    assertThat(Read.error(file, "--only-language", "fr"))
        .contains("No article is in fr. The languages are: en 2, de 1.");
    assertThat(Read.error(file, "--only-language", "xyzzy")).contains("such as en or de");
  }

  @Test
  void oneArticleDoesNotSpeakForManyThatDoNotTell() throws IOException {
    Read read = Read.of(write("a.csv", "text\n" + GERMAN + "\n" + "42\n".repeat(60)));
    assertThat(read.languages().subList(1, 61)).containsOnlyNulls();
  }
}
