package dev.newsmill.warccounter;

import dev.newsmill.job.JobContext;
import dev.newsmill.warccounter.index.Crawl;
import dev.newsmill.warccounter.remote.WebClient;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Archives;
import dev.newsmill.warccounter.scan.Opener;
import java.io.IOException;
import java.util.List;

/**
 * What a run reads, as far as that is known before Spark starts.
 *
 * @param archives those to read from end to end
 * @param unsampled how many more --max-files left out
 * @param tables of record addresses
 * @param searched the crawls in whose index the sites are looked up
 */
record CounterInput(
    List<Archive> archives, int unsampled, List<Archive> tables, List<Crawl> searched) {
  static CounterInput find(
      CounterSettings settings, JobContext context, BlockReporter blockReporter)
      throws IOException {
    List<Crawl> crawls = settings.crawls();
    if (!crawls.isEmpty() && !settings.question().sites().isEmpty()) {
      return new CounterInput(List.of(), 0, List.of(), crawls);
    }
    WebClient.Blocks blocks = new WebClient.Blocks(settings.blocks(), blockReporter, List.of());
    try (WebClient web = new WebClient(settings.caller(), blocks)) {
      Archives finder =
          new Archives(
              new Opener(context.storage(), settings.caller(), web),
              context.inputFiles(),
              settings.baseUrl());
      Archives.Named named =
          crawls.isEmpty()
              ? finder.find(context.shared().inputs())
              : new Archives.Named(finder.of(crawls), List.of());
      List<Archive> sample =
          finder.sample(named.archives(), settings.maxFiles(), settings.question().seed());
      return new CounterInput(
          sample, named.archives().size() - sample.size(), named.tables(), List.of());
    }
  }

  boolean hasAddresses() {
    return !tables.isEmpty() || !searched.isEmpty();
  }

  /** Whether a file may turn out not to be there, and be left to a rerun. */
  boolean isFetched() {
    return hasAddresses() || archives.stream().anyMatch(Archive::listed);
  }
}
