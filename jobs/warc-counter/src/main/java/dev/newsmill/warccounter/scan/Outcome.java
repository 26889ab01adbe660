package dev.newsmill.warccounter.scan;

import dev.newsmill.warccounter.archive.Span;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The little that the driver learns from a batch's {@link Receipt}. */
public record Outcome(
    Batch batch,
    Span read,
    Map<String, String> parts,
    int unreadableFiles,
    int hosts,
    int skips,
    List<Skip> unfetched)
    implements Serializable {
  static Outcome of(Batch batch, Receipt receipt) {
    return new Outcome(
        batch,
        receipt.read(),
        receipt.parts(),
        receipt.unreadableFiles(),
        receipt.hosts().size(),
        receipt.skips().size(),
        batch.span().start() == 0 ? receipt.unfetched() : List.of());
  }
}
