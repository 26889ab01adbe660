package dev.newsmill.entitygraph.results;

import dev.newsmill.UserError;
import dev.newsmill.entitygraph.dump.Dumps;
import dev.newsmill.entitygraph.indexing.Count;
import dev.newsmill.entitygraph.indexing.Receipt;
import dev.newsmill.job.Result;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The summary, the warnings and the report of {@code entity-graph index}. */
public final class IndexFindings {
  /** A wiki is edited while its tables are dumped, so a few links always miss their targets. */
  private static final double USUAL_UNKNOWN_SHARE = 0.005;

  private final Dumps dumps;
  private final int parts;
  private final List<Receipt> receipts;

  /** Fails if the dumps held no article. */
  public IndexFindings(Dumps dumps, int parts, List<Receipt> receipts) {
    this.dumps = dumps;
    this.parts = parts;
    this.receipts = receipts;
    if (total(Count.ARTICLES) == 0) {
      throw new UserError(
          "%s has no article among its %s. Check that it is the whole dump."
              .formatted(
                  dumps.table(Dumps.PAGE).orElseThrow().name(),
                  Numbers.count(total(Count.PAGE_ROWS), "row")));
    }
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (dumps.dates().size() > 1) {
      warnings.add(
          "The dumps are of different days (%s), so links between newer pages may be missing."
              .formatted(String.join(", ", dumps.dates())));
    }
    if (dumps.table(Dumps.PROPERTIES).isEmpty()) {
      warnings.add(
          "With no dump of page_props, a disambiguation page is known only if its title says so. Add that dump to link names in text.");
    }
    long unknown = total(Count.LINKS_TO_UNKNOWN_TARGETS);
    if (unknown > USUAL_UNKNOWN_SHARE * total(Count.LINK_ROWS)) {
      warnings.add(
          "No target is known for %s. Use the linktarget dump of the same day as pagelinks."
              .formatted(Numbers.count(unknown, "link")));
    }
    if (total(Count.TITLES_NOT_IN_UTF8) > 0) {
      warnings.add(
          "Bytes that are not UTF-8 spoil %s. Use the dumps as they were downloaded."
              .formatted(Numbers.count(total(Count.TITLES_NOT_IN_UTF8), "title")));
    }
    return warnings;
  }

  public Result result() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("files", (long) dumps.files().size());
    counts.put("skipped_files", (long) dumps.skipped().size());
    Stream.of(Count.values()).forEach(count -> counts.put(count.label(), total(count)));
    counts.put("parts", (long) parts);
    String wiki = StringUtils.defaultIfEmpty(dumps.wiki(), "the wiki");
    String finding =
        "Indexed %s: %s, %s and %s."
            .formatted(
                wiki,
                Numbers.count(total(Count.ARTICLES), "article"),
                Numbers.count(total(Count.REDIRECTS), "redirect"),
                Numbers.count(total(Count.LINKS), "link"));
    List<Block.Figure> figures =
        Stream.of(Count.ARTICLES, Count.REDIRECTS, Count.DISAMBIGUATION_PAGES, Count.LINKS)
            .map(
                count ->
                    new Block.Figure(Numbers.count(total(count)), count.label().replace('_', ' ')))
            .toList();
    return new Result(
        counts,
        List.of(finding),
        new Report(
            "The index of " + wiki,
            List.of(
                new Report.Section("", "", new Block.Figures(figures)),
                new Report.Section("What is in it", "", mostLinked(), files()))));
  }

  private Block mostLinked() {
    return Block.Chart.bars(
        "The most linked articles",
        0,
        receipts.stream()
            .flatMap(receipt -> receipt.mostLinked().stream())
            .sorted(Receipt.BY_LINKS)
            .limit(Receipt.MOST_LINKED)
            .map(
                page ->
                    new Block.Point(
                        page.title(), (double) page.linksIn(), Numbers.count(page.linksIn())))
            .toList());
  }

  private Block files() {
    List<List<String>> rows = new ArrayList<>();
    dumps.files().forEach(file -> rows.add(List.of(file.name(), file.header().table())));
    dumps.skipped().forEach(name -> rows.add(List.of(name, "(not needed)")));
    return new Block.Grid("Files", List.of("File", "Table"), rows, 2);
  }

  private long total(Count count) {
    return receipts.stream().mapToLong(receipt -> receipt.count(count)).sum();
  }
}
