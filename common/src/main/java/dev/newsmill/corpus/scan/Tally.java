package dev.newsmill.corpus.scan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counters and sample rows for one batch, or merged for all batches. */
public final class Tally implements Scanned {
  private static final long serialVersionUID = 1L;
  private static final int MAX_EXAMPLES = 3;

  private final EnumMap<Count, Long> counts = new EnumMap<>(Count.class);
  private final EnumMap<Count, List<RowExample>> examples = new EnumMap<>(Count.class);

  /** Of the dates that read the same in either order. */
  final DateSpan dates = new DateSpan();

  /** By file, for the files with other dates. */
  final LinkedHashMap<String, DayOrderEvidence> evidence = new LinkedHashMap<>();

  /** The first file whose encoding had to be guessed. */
  @Nullable String guessedEncoding;

  final LanguageAssigner languages = new LanguageAssigner();
  final FileGroups<FileLayout> layouts = new FileGroups<>();
  final FileGroups<String> doubts = new FileGroups<>();

  /** Whether reading stopped before the end, as a preview does. */
  boolean partial;

  /** Rows, and whole files, that were counted by their dates without reading the rest. */
  long unreadRows;

  long unreadFiles;

  long lines;
  long candidates;
  long characters;

  /** How many articles the batch gave, at most. */
  public long candidates() {
    return candidates;
  }

  /** The length of their text. */
  public long characters() {
    return characters;
  }

  long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  void add(Count count, long amount) {
    counts.merge(count, amount, Long::sum);
  }

  void add(Count count, RowExample example) {
    add(count, 1);
    addExample(count, example);
  }

  /** Counts the reason for rows whose date {@link RowDate#isExcludedBy excludes} them. */
  void exclude(RowDate date, long rows) {
    Instant time = date.reading().certain();
    if (time == null) {
      add(Count.NO_DATE, rows);
    } else {
      dates.addOutside(time, rows);
    }
  }

  /** {@code why} is a clause followed by advice. */
  void skip(String file, String why) {
    add(Count.SKIPPED_FILES, new RowExample(file, 0, 0, why));
  }

  /** Merges a later batch, whose first file may have begun in earlier ones. */
  void add(Tally later, SplitOffset offset) {
    later.counts.forEach(this::add);
    later.examples.forEach(
        (count, list) -> list.forEach(example -> addExample(count, example.after(offset))));
    later.evidence.forEach((file, found) -> evidenceOf(file).add(found, offset));
    dates.add(later.dates);
    languages.add(later.languages);
    doubts.add(later.doubts);
    partial |= later.partial;
    guessedEncoding = guessedEncoding == null ? later.guessedEncoding : guessedEncoding;
  }

  DayOrderEvidence evidenceOf(String file) {
    return evidence.computeIfAbsent(file, key -> new DayOrderEvidence());
  }

  List<RowExample> examples(Count count) {
    return examples.getOrDefault(count, List.of());
  }

  private void addExample(Count count, RowExample example) {
    if (examples(count).size() < MAX_EXAMPLES) {
      examples.computeIfAbsent(count, key -> new ArrayList<>()).add(example);
    }
  }
}
