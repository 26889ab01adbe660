package dev.newsmill.collect.store;

import dev.newsmill.table.TableFormat;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of the articles table, which holds the batches from {@code first} to {@code last}. A file
 * that was merged or rewritten from others covers their batches with a higher revision, so the
 * names alone tell what a killed run has left to retire.
 */
record Part(long first, long last, int revision, TableFormat format) implements Serializable {
  static final Comparator<Part> ORDER =
      Comparator.comparingLong(Part::first).thenComparingInt(Part::revision);

  private static final Pattern NAME =
      Pattern.compile("part-(\\d{1,18})-(\\d{1,18})-(\\d{1,9})\\.(parquet|json|csv)");

  static Optional<Part> named(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.of(
                new Part(
                    Long.parseLong(parts.group(1)),
                    Long.parseLong(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    TableFormat.valueOf(parts.group(4).toUpperCase(Locale.ROOT))))
            .filter(part -> part.name().equals(name))
        : Optional.empty();
  }

  /** The part that takes the place of neighbouring ones. */
  static Part replacing(List<Part> parts) {
    Part first = parts.get(0);
    int revision = parts.stream().mapToInt(Part::revision).max().orElseThrow();
    return new Part(first.first, parts.get(parts.size() - 1).last, revision + 1, first.format);
  }

  String name() {
    return String.format(
        Locale.ROOT, "part-%07d-%07d-%04d%s", first, last, revision, format.extension());
  }

  boolean replaces(Part other) {
    return first <= other.first && other.last <= last && revision > other.revision;
  }
}
