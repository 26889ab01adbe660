package dev.newsmill.report;

import java.util.List;

/** A job's part of report.html. All of its text is escaped when the page is made. */
public record Report(String title, List<Section> sections) {
  /** A heading, a sentence on how to read what follows, and the content. */
  public record Section(String heading, String note, List<Block> blocks) {
    public Section(String heading, String note, Block... blocks) {
      this(heading, note, List.of(blocks));
    }
  }
}
