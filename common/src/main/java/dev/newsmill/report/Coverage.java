package dev.newsmill.report;

import dev.newsmill.Internal;
import java.util.List;

/**
 * Stories, each with the outlets' headlines side by side.
 *
 * @param charts none, or one with a span for each of the first stories
 */
@Internal
public record Coverage(List<Block.Chart> charts, List<Item> stories) implements Block {
  /** One story. {@code words} and {@code more} may be empty. */
  public record Item(
      String title, String facts, String words, List<Block.Link> headlines, String more) {}
}
