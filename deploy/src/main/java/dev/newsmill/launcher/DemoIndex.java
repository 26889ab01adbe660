package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.UserError;
import dev.newsmill.job.DemoStep;
import dev.newsmill.report.DemoPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The demo's index.html. Its findings are cut from the reports, so the two cannot disagree. */
final class DemoIndex {
  private final Path file;
  private final List<DemoPage.Step> steps = new ArrayList<>();

  /** Fails if the folder has an index.html that no demo wrote. */
  DemoIndex(Path folder) throws IOException {
    file = folder.toAbsolutePath().resolve("index.html");
    if (Files.exists(file)
        && !(Files.isRegularFile(file)
            && Files.readString(file, ISO_8859_1).contains(DemoPage.MARKER))) {
      throw new UserError(
          "The demo would replace %s, which it did not write. Choose another --output."
              .formatted(file));
    }
  }

  /** Takes in a step that has run. */
  void add(DemoStep step, List<String> command) throws IOException {
    Document report = Jsoup.parse(file.resolveSibling(step.folder()).resolve("report.html"));
    report.outputSettings().prettyPrint(false);
    steps.add(
        new DemoPage.Step(
            step.folder(),
            step.question(),
            report.select("h1").text(),
            step.highlights().stream().flatMap(it -> finding(report, it).stream()).toList(),
            report.select("[data-headline-store]").outerHtml(),
            command));
  }

  /** Empty if the user's settings have kept the section out of the report. */
  private static Optional<DemoPage.Finding> finding(Document report, DemoStep.Highlight highlight) {
    return report.select("section").stream()
        .filter(section -> section.select("h2").text().equals(highlight.section()))
        .flatMap(section -> section.select(".blocks > *").stream())
        .findFirst()
        .map(
            block ->
                new DemoPage.Finding(
                    highlight.section(), highlight.note(), shorten(block, highlight.maxRows())));
  }

  private static String shorten(Element block, int maxRows) {
    // The section's heading takes the place of the block's caption.
    block.select("h3").stream().findFirst().ifPresent(Element::remove);
    block.select("details").remove();
    block.select(".events > li, tbody > tr").stream().skip(maxRows).forEach(Element::remove);
    return block.outerHtml();
  }

  /** Writes the page, with the steps that show the most first, and gives its path. */
  Path write() throws IOException {
    steps.sort(Comparator.comparingInt(step -> -step.findings().size()));
    return Files.writeString(file, DemoPage.render(steps));
  }
}
