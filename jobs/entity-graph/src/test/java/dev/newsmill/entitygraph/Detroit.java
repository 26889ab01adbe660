package dev.newsmill.entitygraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The wiki that the tests of graphs share. It is indexed once. */
final class Detroit {
  static final String AWKWARD = "=Łódź <b> & \"Sons\", 100%";

  static final Path INDEX = index();

  private Detroit() {}

  private static Path index() {
    Wiki wiki =
        new Wiki()
            .page("Jimmy Hoffa", "Teamsters", "Detroit", "Labor union", "United States")
            .page("Teamsters", "Jimmy Hoffa", "Labor union", "United States")
            .page("Detroit", "United States", "Ford Motor Company")
            .page("Labor union")
            .page("United States", "Detroit")
            .page("Ford Motor Company", "Detroit")
            .page("New York", "United States")
            .page("New York Stock Exchange", "New York")
            .page("Federal Bureau of Investigation", "Jimmy Hoffa")
            .redirect("FBI", "Federal Bureau of Investigation")
            .redirect("James Riddle Hoffa", "Jimmy Hoffa")
            .page("Police")
            .page("Monday")
            .page("Mercury (planet)", "Venus", "NASA")
            .page("Mercury (element)")
            .page("Venus", "Mercury (planet)")
            .page("NASA", "Mercury (planet)")
            .disambiguation("Mercury", "Mercury (planet)", "Mercury (element)")
            .disambiguation("Springfield", "Teamsters", "Jimmy Hoffa")
            .page("Muammar Gaddafi")
            .page(AWKWARD, "Detroit")
            .page("Google")
            .page("Google China")
            .page("Munich")
            .page("Bayern Munich", "Munich")
            .page("Japan")
            .page("Japan Inc.", "Japan")
            .page("Apple")
            .page("Apple Inc.", "Apple")
            .page("Orchard", "Apple Inc.")
            .page("United States Army")
            .redirect("USA", "United States")
            .page("Henry Ford", "Ford Motor Company")
            .redirect("Ford", "Ford Motor Company")
            .page("Chelsea")
            .page("Chelsea (given name)")
            .page("Clinton")
            .page("George Washington", "Washington (state)")
            .page("Washington (state)")
            .page("Washington Post")
            .page("China")
            .page("Russia")
            .page("Ukraine")
            .page("Turkey")
            .page("Russia-Germany")
            .page("Smith")
            .page("Jones")
            .page("Mary Smith")
            .redirect("U.S.", "United States")
            .redirect("U.S. Bureau", "Federal Bureau of Investigation")
            .page("World War I")
            .page("Germany")
            .page("Malcolm X")
            .page("John F. Kennedy")
            .redirect("John F.", "John F. Kennedy")
            .page("JK")
            .page("Sit-in")
            .page("De Gaulle");
    IntStream.range(0, 30)
        .forEach(i -> wiki.page("List " + i, "United States", "Mercury (element)"));
    try {
      return wiki.index(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "detroit"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
