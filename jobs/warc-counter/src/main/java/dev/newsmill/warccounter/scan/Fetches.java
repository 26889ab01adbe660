package dev.newsmill.warccounter.scan;

import dev.newsmill.UserError;
import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hands out batches so that no more than {@code connections} are on the web at once, however many
 * cores the cluster has, and gives up as soon as too many files have failed.
 */
public record Fetches(int connections, double mostFailedShare, int files) {
  private static final int FILES_NAMED = 3;

  /** Gives the outcomes in any order. {@code scan} is called from several threads. */
  public List<Outcome> run(List<Batch> batches, Function<List<Batch>, List<Outcome>> scan) {
    List<Outcome> outcomes = Collections.synchronizedList(new ArrayList<>());
    Queue<Skip> failed = new ConcurrentLinkedQueue<>();
    Queue<List<Batch>> waiting = new ConcurrentLinkedQueue<>();
    List<Batch> stored = batches.stream().filter(batch -> !batch.isOnTheWeb()).toList();
    if (!stored.isEmpty()) {
      waiting.add(stored);
    }
    batches.stream().filter(Batch::isOnTheWeb).forEach(batch -> waiting.add(List.of(batch)));
    Runnable lane =
        () -> {
          try {
            for (List<Batch> next = waiting.poll();
                next != null && !tooMany(failed);
                next = waiting.poll()) {
              for (Outcome outcome : scan.apply(next)) {
                outcomes.add(outcome);
                failed.addAll(outcome.unfetched());
              }
            }
          } finally {
            waiting.clear();
          }
        };
    // The other lanes finish their batches even after one has failed: a rerun can keep them.
    CompletableFuture.allOf(
            Stream.generate(
                    () ->
                        CompletableFuture.runAsync(
                            lane, task -> new Thread(task, "newsmill-lane").start()))
                .limit(Math.min(connections, waiting.size()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    if (tooMany(failed)) {
      throw failure(failed);
    }
    return outcomes;
  }

  private boolean tooMany(Queue<Skip> failed) {
    return Numbers.share(failed.size(), files) > mostFailedShare;
  }

  private UserError failure(Queue<Skip> failed) {
    String named =
        failed.stream()
            .sorted(Comparator.comparing(Skip::file))
            .limit(FILES_NAMED)
            .map(skip -> skip.file() + " (" + skip.reason() + ")")
            .collect(Collectors.joining(", "));
    return new UserError(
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
