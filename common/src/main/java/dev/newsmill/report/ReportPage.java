package dev.newsmill.report;

import com.samskivert.mustache.Mustache;
import dev.newsmill.Build;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.output.Summary;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Renders report.html: one self-contained page with its style, script and chart library. */
public final class ReportPage {
  /** They share one scope. */
  private static final List<String> SCRIPTS =
      List.of("charts.js", "headlines.js", "timechart.js", "report.js");

  private ReportPage() {}

  public static String render(Report report, Summary summary) {
    List<Report.Section> sections = new ArrayList<>(report.sections());
    sections.add(aboutTheRun(summary));
    return fillPage(
        "page",
        Map.of(
            "title",
            report.title(),
            "summary",
            summary,
            "matching",
            summary.settings().get("matching") instanceof List<?> groups
                ? groups.stream().map(it -> "“" + it + "”").collect(Collectors.joining(" and "))
                : "",
            "sections",
            sections.stream().map(ReportPage::section).toList()));
  }

  /** Fills the template of a whole page, which also gets the style and the script. */
  static String fillPage(String template, Map<String, Object> values) {
    String script =
        resource(
                "/META-INF/resources/webjars/echarts/%s/dist/echarts.min.js"
                    .formatted(Build.echartsVersion()))
            + SCRIPTS.stream()
                .map(ReportPage::resource)
                .collect(Collectors.joining("\n", "\n(() => {\n\"use strict\";\n", "})();\n"));
    // A browser hashes the script after it has turned CRLF into LF.
    script = script.replace("\r", "");
    Map<String, Object> all = new HashMap<>(values);
    all.put("style", resource("report.css"));
    all.put("script", script);
    all.put("scriptHash", Base64.getEncoder().encodeToString(Digests.sha256(script)));
    return fill(template, all);
  }

  /** What the blocks of these sections take in a page. */
  @Internal
  public static long bytesOf(List<Report.Section> sections) {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .mapToLong(block -> html(block).getBytes(StandardCharsets.UTF_8).length)
        .sum();
  }

  private static Report.Section aboutTheRun(Summary summary) {
    List<List<String>> counts = new ArrayList<>();
    summary.counts().forEach((name, count) -> counts.add(List.of(name, Numbers.count(count))));
    List<List<String>> settings = new ArrayList<>();
    summary.settings().forEach((name, value) -> settings.add(List.of(name, text(value))));
    settings.removeIf(row -> row.get(1).isEmpty());
    return new Report.Section(
        "About this run",
        "The same facts are in summary.json.",
        new Block.Grid("What was read", List.of("Count", "Number"), counts, 1),
        new Block.Grid("Settings", List.of("Setting", "Value"), settings, 2));
  }

  private static String text(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).collect(Collectors.joining("\n"))
        : value.toString();
  }

  private static Map<String, Object> section(Report.Section section) {
    List<String> blocks = section.blocks().stream().map(ReportPage::html).toList();
    return Map.of("heading", section.heading(), "note", section.note(), "blocks", blocks);
  }

  private static String html(Block block) {
    return fill(block.getClass().getSimpleName().toLowerCase(Locale.ROOT), block);
  }

  private static String fill(String template, Object context) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(partial -> new StringReader(resource(partial + ".mustache")))
        .compile(resource(template + ".mustache"))
        .execute(context);
  }

  private static String resource(String name) {
    return Build.resource(ReportPage.class, name);
  }
}
