package dev.newsmill.entitygraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.entitygraph.dump.Dumps;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.entitygraph.index.Manifest;
import dev.newsmill.entitygraph.indexing.Joins;
import dev.newsmill.entitygraph.indexing.Parcel;
import dev.newsmill.entitygraph.indexing.Receipt;
import dev.newsmill.entitygraph.indexing.Tables;
import dev.newsmill.entitygraph.results.Gexf;
import dev.newsmill.entitygraph.results.IndexFindings;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;

/** {@code entity-graph index}: from the dumps of a wiki to the tables of {@link Layout}. */
final class IndexCommand {
  /** Compressed dumps have a link in every 3 to 5 bytes, so this is some 3 million links. */
  private static final long COMPRESSED_BYTES_PER_PART = 12 << 20;

  private static final int COMPRESSION_RATIO = 5;

  private IndexCommand() {}

  static Result run(IndexSettings settings, JobContext context) throws IOException {
    OutputChecks.requireWithout(Gexf.FILE, "a graph", context);
    Dumps dumps = dumps(settings.dumps(), context);
    int parts = settings.parts() > 0 ? settings.parts() : partsFor(dumps);
    List<Receipt> receipts = join(dumps, parts, context.compute());
    IndexFindings findings = new IndexFindings(dumps, parts, receipts);
    findings.warnings().forEach(context::warn);
    for (Table table : Layout.TABLES) {
      List<Path> files =
          receipts.stream()
              .flatMap(receipt -> receipt.file(table).stream())
              .map(name -> new Path(context.workFolder(), name))
              .toList();
      context.draft().adopt(table, TableFormat.PARQUET, files);
    }
    try (OutputStream out = context.draft().file(Manifest.FILE)) {
      out.write(
          (Json.of(new Manifest(Manifest.FORMAT, dumps.wiki(), parts)) + "\n").getBytes(UTF_8));
    }
    return findings.result();
  }

  private static Dumps dumps(String folder, JobContext context) throws IOException {
    Storage storage = context.storage();
    Path path = storage.resolve(folder);
    if (storage.status(path).isEmpty() && ArrayUtils.isEmpty(storage.of(path).globStatus(path))) {
      throw new UserError("Nothing is at %s. Check --dumps.".formatted(Storage.display(path)));
    }
    return new Dumps(folder, context.inputFiles().list(folder), storage);
  }

  private static int partsFor(Dumps dumps) {
    long packed =
        dumps.files().stream()
            .mapToLong(file -> file.isPacked() ? file.size() : file.size() / COMPRESSION_RATIO)
            .sum();
    return (int) (1 + packed / COMPRESSED_BYTES_PER_PART);
  }

  private static List<Receipt> join(Dumps dumps, int parts, ComputeContext context) {
    IndexingStages stages = new IndexingStages(context, parts);
    boolean hasTargets = dumps.table(Dumps.TARGETS).isPresent();
    Function<List<String>, JavaRDD<Parcel>> scan =
        tables ->
            stages.scan(
                context.spark(),
                tables.stream().flatMap(table -> dumps.table(table).stream()).toList(),
                hasTargets);
    JavaRDD<Parcel> linkRows = scan.apply(List.of(Dumps.LINKS));
    JavaRDD<Parcel> pages = scan.apply(List.of(Dumps.PAGE, Dumps.REDIRECT, Dumps.PROPERTIES));
    JavaRDD<Parcel> targets = scan.apply(List.of(Dumps.TARGETS));
    stages.run(
        context,
        "Reading " + Numbers.count(dumps.files().size(), "dump"),
        IndexingStages.both(linkRows, IndexingStages.both(pages, targets)));

    JavaRDD<Parcel> followed = stages.step("follow", pages, pages, Joins::followRedirects);
    JavaRDD<Parcel> redirects = stages.step("redirects", followed, pages, Joins::nameRedirects);
    JavaRDD<Parcel> titles = IndexingStages.both(pages, redirects);
    List<JavaRDD<Parcel>> links = new ArrayList<>();
    if (dumps.table(Dumps.LINKS).orElseThrow().has("pl_title")) {
      links.add(stages.step("by title", titles, linkRows, Joins::linkByTitle));
    }
    if (hasTargets) {
      JavaRDD<Parcel> found = stages.step("targets", titles, targets, Joins::findTargets);
      links.add(stages.step("by target", found, linkRows, Joins::linkByTarget));
    }
    JavaRDD<Parcel> backlinks =
        stages.step(
            "links",
            pages,
            links.stream().reduce(IndexingStages::both).orElseThrow(),
            Tables::writeLinks);
    JavaRDD<Parcel> names = stages.step("pages", pages, backlinks, Tables::writePages);
    stages.run(
        context, "Joining and sorting", stages.step("names", redirects, names, Tables::writeNames));
    return stages.receipts();
  }
}
