package dev.newsmill.report;

import dev.newsmill.Internal;
import java.util.List;

/**
 * Events, each under a headline and with terms that open their own from the page's {@link
 * HeadlineStore}.
 *
 * @param chart a span for each of {@code shown}, in their order
 * @param folded those behind the words {@code more}
 */
@Internal
public record EventList(Block.Chart chart, List<Item> shown, String more, List<Item> folded)
    implements Block {
  /** One event. The remark may be empty. */
  public record Item(String dates, String remark, Block.Link link, List<Term> terms) {}

  /** {@code key} names its list of headlines, and {@code detail} stands above them. */
  public record Term(String key, String name, String count, String detail) {}
}
