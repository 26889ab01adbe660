package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.entitygraph.linking.Entities;
import dev.newsmill.entitygraph.linking.Linker;
import dev.newsmill.entitygraph.linking.Mention;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkingTest {
  private static List<Entities> link(List<String> texts) throws IOException {
    return new Linker(Run.open(Detroit.INDEX), Map.of()).link(texts);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          the longest name wins|She left the New York Stock Exchange for New York.|New York Stock Exchange=New York Stock Exchange; New York=New York
          a surname is the earlier person|They saw Jimmy Hoffa leave. Hoffa's car stayed.|Jimmy Hoffa=Jimmy Hoffa; Hoffa=Jimmy Hoffa
          also one without a page|They saw Ada Quill leave, and Quill waved.|Ada Quill=?; Quill=?
          an ordinary opener is no entity|Police searched the lake. Yesterday they stopped.|``
          nor part of one|Facing Jimmy Hoffa, she fell silent.|Jimmy Hoffa=Jimmy Hoffa
          but a name may open|Detroit is cold.|Detroit=Detroit
          a weekday is none|It rained on Monday in Detroit.|Detroit=Detroit
          an office parts two names|They met Teamsters President Jimmy Hoffa.|Teamsters=Teamsters; Jimmy Hoffa=Jimmy Hoffa
          redirects are followed|The FBI sought James Riddle Hoffa.|FBI=Federal Bureau of Investigation; James Riddle Hoffa=Jimmy Hoffa
          a company's suffix may differ|Shares of Ford Motor Co fell.|Ford Motor Co=Ford Motor Company
          nor is a plural that the tagger takes for a name|Shares of it fell. Erosion is slow.|``
          an acronym is no short form|The FBI Academy met the FBI.|FBI Academy=?; FBI=Federal Bureau of Investigation
          a currency is no country|It cost US$ 20 in Detroit.|Detroit=Detroit
          small words may be inside a name|They flew Pan Am to the Food and Drug Administration.|Pan Am=?; Food and Drug Administration=?
          a surname beats a page|They met Michael Venus, and Venus waved.|Michael Venus=?; Venus=?
          but a firm has no surname|They took Air Detroit to Detroit.|Air Detroit=?; Detroit=Detroit
          popularity decides alone|They talked about Mercury.|Mercury=Mercury (element)
          links outweigh it|A probe from NASA passed Venus and Mercury.|NASA=NASA; Venus=Venus; Mercury=Mercury (planet)
          an acronym may end a sentence|It fell in the U.S. Officials blamed the rain.|U.S.=United States
          and so may a numeral|It ended World War I. Germany paid.|World War I=World War I; Germany=Germany
          or a letter|They shot Malcolm X. Police came for Malcolm X.|Malcolm X=Malcolm X; Malcolm X=Malcolm X
          but not within a title|They told the U.S. Bureau of it.|U.S. Bureau=Federal Bureau of Investigation
          or a company|They sued the U.S. Steel Corp for it.|U.S. Steel Corp=?
          nor do initials|They met John F. Kennedy, John F. Quill and J.K. Marrow.|John F. Kennedy=John F. Kennedy; John F. Quill=?; J.K. Marrow=?
          a hyphen parts two titles|The U.S.-China and Russia-Ukraine-Turkey talks ended.|U.S.=United States; China=China; Russia=Russia; Ukraine=Ukraine; Turkey=Turkey
          also longer ones|They took the New York-Detroit train.|New York=New York; Detroit=Detroit
          and after an opener|Renewed Russia-Ukraine talks failed.|Russia=Russia; Ukraine=Ukraine
          but not one title|They left the Russia-Germany talks.|Russia-Germany=Russia-Germany
          nor a surname|They met Mary Smith-Jones, and Smith-Jones waved.|Mary Smith-Jones=?; Smith-Jones=?
          even with no given name|They met Dr. Smith-Jones there.|Smith-Jones=?
          a branch is not its country|They left Google China for China.|Google China=Google China; China=China
          nor a club its city|They saw Bayern Munich play in Munich.|Bayern Munich=Bayern Munich; Munich=Munich
          nor a paper|They read the Washington Post in Washington.|Washington Post=Washington Post; Washington=Washington (state)
          nor a nickname what overshadows it|They fear Japan Inc. and Japan.|Japan Inc.=Japan Inc.; Japan=Japan
          but a company keeps its name|They fear Apple Inc. and Apple.|Apple Inc.=Apple Inc.; Apple=Apple Inc.
          an acronym keeps its page|The United States Army left the USA.|United States Army=United States Army; USA=United States
          unless the text defines it|The Utah Soccer Association (USA) met, and the USA voted.|Utah Soccer Association=?; USA=?; USA=?
          a given name makes a surname|They met Henry Ford and George Washington. Ford left, as did Washington.|Henry Ford=Henry Ford; George Washington=George Washington; Ford=Henry Ford; Washington=George Washington
          also one that only the wiki knows|They met Chelsea Clinton, and Clinton waved.|Chelsea Clinton=?; Clinton=?
          never a disambiguation page|They drove to Springfield.|Springfield=?
          """)
  void findsAndLinksNames(String rule, String text, String expected) throws IOException {
    assertThat(shown(link(List.of(text)).get(0))).as(rule).isEqualTo(expected);
  }

  private static String shown(Entities entities) {
    return entities.mentions().stream()
        .map(
            mention ->
                mention.span().surface()
                    + "="
                    + (mention.page() == null ? "?" : mention.page().title()))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "They joined the Sit-in there., They joined the Sit In there., Sit-in=Sit-in",
    "They met Venus de Gaulle there., They met De Gaulle there., Venus de Gaulle=?"
  })
  void anotherTextInTheBatchChangesNothing(String text, String other, String expected)
      throws IOException {
    assertThat(shown(link(List.of(text)).get(0))).isEqualTo(expected);
    assertThat(shown(link(List.of(text, other)).get(0))).isEqualTo(expected);
  }

  @Test
  void inAnyTextMentionsAreInOrderApartAndWhereTheySayWhateverTheBatch() throws IOException {
    List<String> pieces =
        List.of(
            "Jimmy|Hoffa|New|York|of|the|The|and|for|Bank|President|Mr.|U.S.|Co|Inc.|A.|al|von|March|7|Mercury|FBI|said|Jr|😀|𝐀bc|İé|'s|\u0301|\u00ad"
                .split("\\|", -1));
    List<String> gaps =
        List.of(
            " ",
            " ",
            " ",
            " ",
            " ",
            " ",
            "",
            ", ",
            ". ",
            "-",
            "\n",
            " & ",
            "\u00a0",
            " \"",
            "\r\n\r\n");
    Random random = new Random(1);
    List<String> texts =
        IntStream.range(0, 1500)
            .mapToObj(
                text ->
                    random
                        .ints(random.nextInt(25), 0, pieces.size())
                        .mapToObj(at -> pieces.get(at) + gaps.get(random.nextInt(gaps.size())))
                        .collect(Collectors.joining())
                        .strip())
            .toList();

    List<Entities> linked = link(texts);

    assertThat(linked.stream().mapToInt(entities -> entities.mentions().size()).sum())
        .isGreaterThan(1500);
    for (int i = 0; i < texts.size(); i++) {
      int end = 0;
      for (Mention mention : linked.get(i).mentions()) {
        assertThat(mention.span().start())
            .as(texts.get(i))
            .isBetween(end, mention.span().end() - 1);
        end = mention.span().end();
        assertThat(texts.get(i).substring(mention.span().start(), end))
            .isEqualTo(mention.span().surface());
      }
      if (i % 50 == 0) {
        assertThat(link(List.of(texts.get(i))).get(0).mentions())
            .isEqualTo(linked.get(i).mentions());
      }
    }
  }
}
