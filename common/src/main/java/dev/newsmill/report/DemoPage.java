package dev.newsmill.report;

import dev.newsmill.Build;
import dev.newsmill.Internal;
import java.util.List;
import java.util.Map;

/** Renders the index.html of {@code newsmill demo}, in the look of the reports. */
@Internal
public final class DemoPage {
  /** Tells this page from an index.html of the user's own. */
  public static final String MARKER = "<meta name=\"generator\" content=\"newsmill demo\">";

  /**
   * One run of a job.
   *
   * @param folder its output, which lies beside the page
   * @param title that of its report
   * @param headlineStore the HTML from which its charts take their headlines, or nothing
   * @param command its words, quoted for a shell
   */
  @Internal
  public record Step(
      String folder,
      String question,
      String title,
      List<Finding> findings,
      String headlineStore,
      List<String> command) {}

  /** A block of a report. Its {@code html} was escaped there, and is not escaped again. */
  @Internal
  public record Finding(String heading, String note, String html) {}

  private DemoPage() {}

  public static String render(List<Step> steps) {
    return ReportPage.fillPage(
        "demo",
        Map.of(
            "title",
            "A year of invented news",
            "marker",
            MARKER,
            "version",
            Build.version(),
            "steps",
            steps));
  }
}
