package dev.newsmill.warccounter.results;

import dev.newsmill.warccounter.scan.Outcome;
import java.util.List;

/**
 * What became of the input's files.
 *
 * @param read all that the scan took up, including the unreadable and the unfetched
 * @param unreadable those that gave no record
 * @param unfetched those whose download failed, at its start or later
 */
public record FileCounts(long read, long notSampled, long unreadable, long unfetched) {
  public static FileCounts of(long named, long sampled, List<Outcome> outcomes) {
    return new FileCounts(
        sampled,
        named - sampled,
        outcomes.stream().mapToLong(Outcome::unreadableFiles).sum(),
        outcomes.stream().mapToLong(outcome -> outcome.unfetched().size()).sum());
  }
}
