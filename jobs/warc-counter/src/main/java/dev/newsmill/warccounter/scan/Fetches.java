package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.report.Numbers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Download limits: how many connections may be open, and what share of the files may fail. */
public record Fetches(int connections, double mostFailedShare, int files) implements Serializable {
  private static final int FILES_NAMED = 3;

  /**
   * Gives {@code scan} as many batches at a time as there are connections.
   *
   * @deprecated the job now fetches all batches in one Spark job
   */
  @Deprecated
  public List<Outcome> run(List<Batch> batches, Function<List<Batch>, List<Outcome>> scan) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < batches.size(); i += connections) {
      outcomes.addAll(scan.apply(batches.subList(i, Math.min(i + connections, batches.size()))));
      check(outcomes);
    }
    return outcomes;
  }

  @Internal
  public boolean areTooMany(long failedFiles) {
    return Numbers.share(failedFiles, files) > mostFailedShare;
  }

  /** Fails if too many files did. */
  @Internal
  public void check(List<Outcome> outcomes) {
    List<Skip> failed = outcomes.stream().flatMap(outcome -> outcome.unfetched().stream()).toList();
    if (!areTooMany(failed.size())) {
      return;
    }
    String named =
        failed.stream()
            .sorted(Comparator.comparing(Skip::file))
            .limit(FILES_NAMED)
            .map(skip -> skip.file() + " (" + skip.reason() + ")")
            .collect(Collectors.joining(", "));
    throw new UserError(
        ("Gave up after %s of %s failed: %s%s. Check the addresses and --base-url, then run the same"
                + " command to go on; or raise warc-counter.max-failed-share, now %s.")
            .formatted(
                Numbers.count(failed.size()),
                Numbers.count(files, "file"),
                named,
                failed.size() > FILES_NAMED ? " and more" : "",
                mostFailedShare));
  }
}
