package dev.newsmill.warccounter.scan;

import dev.newsmill.warccounter.archive.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * Split boundary check: each split of a file must begin where the one before it ended. A split
 * finds its first record by searching, and can be misled by an archive that is stored inside a
 * record.
 */
public final class Seams {
  private Seams() {}

  /** Drops the spans that lie inside a record, and has those that began wrongly read again. */
  public static List<Outcome> mend(
      List<Outcome> scanned, Function<List<Batch>, List<Outcome>> rescan) {
    List<Outcome> outcomes = scanned;
    while (true) {
      List<Outcome> kept = new ArrayList<>();
      List<Integer> misled = new ArrayList<>();
      List<Batch> again = new ArrayList<>();
      long reached = 0;
      boolean sure = true;
      for (Outcome outcome : outcomes) {
        Span span = outcome.batch().span();
        if (span.start() == 0) {
          reached = 0;
          sure = true;
        }
        if (sure && reached >= span.end()) {
          continue;
        }
        if (sure && outcome.read().start() != reached) {
          // Where this span really ends is not known yet, so the file's rest waits a round.
          misled.add(kept.size());
          again.add(outcome.batch().startingAt(reached));
          sure = false;
        }
        kept.add(outcome);
        reached = outcome.read().end();
      }
      if (again.isEmpty()) {
        return kept;
      }
      Iterator<Outcome> redone = rescan.apply(again).iterator();
      misled.forEach(index -> kept.set(index, redone.next()));
      outcomes = kept;
    }
  }
}
