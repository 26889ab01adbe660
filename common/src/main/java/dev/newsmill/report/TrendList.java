package dev.newsmill.report;

import dev.newsmill.Internal;
import java.util.List;

/** A table of rises and falls, with counts beside the shares. */
@Internal
public record TrendList(String caption, String nameHeading, String countHeading, List<Row> rows)
    implements Block {
  /** {@code remark} may be empty. */
  public record Row(String name, String direction, String shares, String counts, String remark) {}
}
