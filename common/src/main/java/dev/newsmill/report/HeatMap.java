package dev.newsmill.report;

import dev.newsmill.Internal;
import java.util.List;

/** A table of shares, each cell shaded by its size. */
@Internal
public record HeatMap(String caption, List<Column> columns, List<Row> rows) implements Block {
  /** A column's heading, and the number below it. */
  public record Column(String name, String size) {}

  /** A row's heading, and a cell for each column. */
  public record Row(String name, List<Cell> cells) {}

  /**
   * A share with its tooltip.
   *
   * @param shade from 0 to 100
   */
  public record Cell(String text, String detail, int shade) {
    boolean dark() {
      return shade > 70;
    }
  }
}
