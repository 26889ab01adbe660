package dev.newsmill.warccounter;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.http.Caller;
import dev.newsmill.settings.Settings;
import dev.newsmill.warccounter.index.Crawl;
import dev.newsmill.warccounter.remote.BlockPolicy;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Extraction;
import dev.newsmill.warccounter.tally.Question;
import java.time.Duration;
import java.util.List;

/** The settings of warc-counter: what to count, which pages to extract, and how to fetch files. */
public record CounterSettings(
    Question question,
    Extraction extraction,
    long splitSize,
    int maxDriverRows,
    String baseUrl,
    int maxFiles,
    int maxConnections,
    double maxFailedShare,
    Caller caller,
    @Internal List<Crawl> crawls,
    @Internal BlockPolicy blocks) {
  @Internal
  public CounterSettings {}

  /** With no crawls, and no wait after a 403. */
  public CounterSettings(
      Question question,
      Extraction extraction,
      long splitSize,
      int maxDriverRows,
      String baseUrl,
      int maxFiles,
      int maxConnections,
      double maxFailedShare,
      Caller caller) {
    this(
        question,
        extraction,
        splitSize,
        maxDriverRows,
        baseUrl,
        maxFiles,
        maxConnections,
        maxFailedShare,
        caller,
        List.of(),
        new BlockPolicy(baseUrl, Duration.ZERO, Duration.ZERO));
  }

  static CounterSettings read(Settings settings) {
    List<Crawl> crawls = Crawl.parse(settings.texts("crawl"));
    if (settings.texts("input").isEmpty() == crawls.isEmpty()) {
      throw new UserError(
          crawls.isEmpty()
              ? "No input was named. Add --input with a web archive, or a folder of them, or --crawl with one of Common Crawl's."
              : "--crawl stands in place of --input. Leave one of them out; --base-url says where the crawl lies.");
    }
    String baseUrl =
        settings
            .text("base-url")
            .orElseThrow(() -> settings.invalid("base-url", "Give a URL or a folder."));
    return new CounterSettings(
        Question.read(settings),
        extraction(settings),
        Batch.readSplitSize(settings),
        settings.number("max-driver-rows", 0, Integer.MAX_VALUE),
        baseUrl,
        settings.text("max-files").isPresent()
            ? settings.number("max-files", 1, Integer.MAX_VALUE)
            : Integer.MAX_VALUE,
        settings.number("max-connections", 1, 1000),
        settings.share("max-failed-share"),
        Caller.read(settings, "warc-counter"),
        crawls,
        new BlockPolicy(
            baseUrl, settings.duration("block-delay"), settings.pause("max-block-wait")));
  }

  private static Extraction extraction(Settings settings) {
    if (settings.isOn("all-pages")) {
      return Extraction.ALL;
    }
    return settings.isOn("extract-articles") ? Extraction.RELATED : Extraction.NONE;
  }
}
