package dev.newsmill.warccounter;

import dev.newsmill.job.DemoStep;
import dev.newsmill.job.DemoStep.Highlight;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;

/** The warc-counter command: counts terms in web archives, by period and by host. */
public final class WarcCounter implements Job<CounterSettings> {
  public static void main(String[] args) {
    Harness.main(new WarcCounter(), args);
  }

  @Override
  public String name() {
    return "warc-counter";
  }

  @Override
  public String purpose() {
    return "Counts terms in web archives (WARC, ARC, WET), by period and by host.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "terms",
            "[GROUP=]TERM,...",
            "A group of terms, such as \"vaccines=vaccin*,booster shot,(jab)\". A * takes any"
                + " ending; a term in brackets is counted but does not make a page related."
                + " The default group is about COVID-19."),
        new Flag("period", "PERIOD", "The timeline's step: day, week, month or year."),
        new Flag("match", "HOW", "word, or substring to match inside words."),
        new Flag(
            "scope",
            "WHERE",
            "page counts in all visible text, menus and teasers too; article only in the title, summary and body of articles."),
        new Flag(
            "crawl",
            "ID",
            "A crawl of Common Crawl, such as CC-MAIN-2024-22, in place of --input."),
        new Flag(
            "site",
            "DOMAIN",
            "Only the pages of this host and its subdomains. With --crawl, only they are fetched."),
        new Flag("extract-articles", "", "Also write the related pages as the articles table."),
        new Flag("all-pages", "", "Write all pages as the articles table, related or not."),
        new Flag(
            "base-url",
            "URL",
            "Where a crawl lies, and the paths in a listing or a table of addresses begin: a URL or a Hadoop URI."),
        new Flag("max-files", "N", "Read a seeded sample of N files, spread over the input."));
  }

  @Override
  public List<DemoStep> demo(String samples, String output) {
    return List.of(
        new DemoStep(
            name(),
            "How much of an invented crawl is about COVID, and how much about AI?",
            List.of(
                "--input", samples + "/crawl.warc",
                "--terms", "covid=covid,covid-19,coronavirus,(vaccin*),(pandemic)",
                "--terms", "ai=artificial intelligence,AI,chatbot*,language model*,(algorithm*)"),
            List.of(
                new Highlight(
                    "Over time",
                    "The share of each month's pages that have the terms. This is a smaller sample: a web archive in the format of Common Crawl."))));
  }

  @Override
  public CounterSettings read(Settings settings) {
    return CounterSettings.read(settings);
  }

  @Override
  public Result run(CounterSettings settings, JobContext context) throws IOException {
    return CounterPipeline.run(settings, context);
  }
}
