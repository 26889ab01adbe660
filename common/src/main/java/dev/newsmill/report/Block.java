package dev.newsmill.report;

import dev.newsmill.Internal;
import dev.newsmill.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A component of a report, such as a table or a chart. Each kind is rendered by the Mustache
 * template of its name.
 */
public interface Block {
  /** A row of key figures. */
  record Figures(List<Figure> figures) implements Block {}

  /** One large number. */
  record Figure(String value, String label) {}

  /** A table. Columns from {@code firstNumeric} on are aligned right. */
  record Grid(String caption, List<String> header, List<List<String>> rows, int firstNumeric)
      implements Block {
    List<Cell> headerCells() {
      return cells(header);
    }

    List<List<Cell>> rowCells() {
      return rows.stream().map(this::cells).toList();
    }

    private List<Cell> cells(List<String> row) {
      return IntStream.range(0, row.size())
          .mapToObj(i -> new Cell(row.get(i), i >= firstNumeric))
          .toList();
    }

    record Cell(String text, boolean numeric) {}
  }

  /** A chart, described for report.js. */
  record Chart(String caption, String json) implements Block {
    /** Shares over time, a line for each series. */
    public static Chart shares(String caption, List<Series> series) {
      return new Chart(caption, Json.of(Map.of("kind", "shares", "series", series)));
    }

    /** A row for each span, on one time axis. */
    public static Chart spans(String caption, List<Span> spans) {
      return new Chart(caption, Json.of(Map.of("kind", "spans", "spans", spans)));
    }

    /** A symmetric heat map of named items, which are shown numbered from 1. */
    public static Chart matrix(String caption, List<String> names, List<Score> scores) {
      return new Chart(
          caption, Json.of(Map.of("kind", "matrix", "names", names, "scores", scores)));
    }

    /** A line over a logarithmic axis of numbers, with the point at {@code marked} picked out. */
    @Internal
    public static Chart curve(String caption, List<Point> points, String marked) {
      return new Chart(
          caption, Json.of(Map.of("kind", "curve", "points", points, "marked", marked)));
    }

    /** Horizontal bars in the colour of the series numbered {@code colour}. */
    public static Chart bars(String caption, int colour, List<Point> bars) {
      return new Chart(caption, Json.of(Map.of("kind", "bars", "colour", colour, "bars", bars)));
    }
  }

  /** A bar from one ISO date up to another. */
  record Span(String name, String from, String until, String detail) {}

  /** A heat map's cell: a value from 0 to 1 for two items, by index, and its tooltip. */
  record Score(int one, int other, double value, String detail) {}

  /** A named line. */
  record Series(String name, List<Point> points) {}

  /** A value at a label or ISO date, with words for its tooltip. A null value breaks a line. */
  record Point(String at, @Nullable Double value, String detail) {}

  /** A graph that can be searched and zoomed, described for report.js. */
  record Network(String caption, String json) implements Block {
    public static Network of(String caption, List<Dot> dots, List<Tie> ties) {
      return new Network(caption, Json.of(Map.of("kind", "network", "dots", dots, "ties", ties)));
    }
  }

  /**
   * A node of a {@link Network}.
   *
   * @param url opened by a click, if it is a web address
   * @param group picks its colour; below 0 for none
   * @param weight sets its area, in any unit
   */
  record Dot(
      String name,
      String url,
      String detail,
      int group,
      boolean hollow,
      float weight,
      float x,
      float y) {}

  /** An edge of a {@link Network}, by the indexes of its nodes. */
  record Tie(int source, int target) {}

  /** A list of pages, each with its keyword in context if it has one. */
  record Excerpts(String caption, List<Excerpt> excerpts) implements Block {}

  /** A page, and {@code match} between the text before and after it. */
  record Excerpt(
      String title, String url, String details, String before, String match, String after) {
    Link link() {
      return new Link(title, url, details);
    }
  }

  /** A table of pages and their related pages, under three headings. */
  record Pairs(String figureHeading, String leftHeading, String rightHeading, List<Pair> rows)
      implements Block {}

  /** A figure, a page, the pages that go with it, and a remark below those. */
  record Pair(String figure, Link left, List<Link> right, String remark) {}

  /** A link to a page, shown as its title. */
  record Link(String title, String url, String details) {
    /** Only a web address becomes a link: a "javascript:" URL would run when clicked. */
    boolean linked() {
      String lower = url.toLowerCase(Locale.ROOT);
      return lower.startsWith("http://") || lower.startsWith("https://");
    }
  }
}
