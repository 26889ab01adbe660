package dev.newsmill.warccounter.source;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.archive.Impostors;
import dev.newsmill.warccounter.remote.RemoteFile;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.Count;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The archives at some paths. They are listed, and checked for a record, when it is loaded. */
final class WarcTable implements SupportsRead {
  private final Map<String, String> given;
  private final WarcOptions options;
  private final List<Archive> files;

  private WarcTable(Map<String, String> given) throws IOException {
    this.given = WarcOptions.withoutTableProperties(given);
    options = WarcOptions.parse(given);
    Storage storage = new Storage(options.hadoop(SparkSession.active()), false);
    files = list(options.paths(), storage);
    if (!options.listsSkipped()) {
      requireARecord(storage);
    }
  }

  static WarcTable load(Map<String, String> options) {
    try {
      return new WarcTable(options);
    } catch (UserError e) {
      throw WarcOptions.withoutFlags(e);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the web archives: " + e.getMessage(), e);
    }
  }

  private static List<Archive> list(List<String> paths, Storage storage) throws IOException {
    InputFiles lister = new InputFiles(storage);
    List<Archive> files = new ArrayList<>();
    for (String path : paths) {
      if (RemoteFile.isUrl(path)) {
        throw new UserError(
            "The warc format does not download %s. Copy it to a disk, HDFS or S3, or give it to the warc-counter command."
                .formatted(Secrets.mask(path)));
      }
      for (FileStatus file : lister.list(path)) {
        files.add(Archive.of(file));
      }
    }
    if (files.isEmpty()) {
      throw new UserError(
          "There are no files in %s. Check the path; names that begin with . or _ are passed over."
              .formatted(Secrets.mask(String.join(", ", paths))));
    }
    return files;
  }

  /** No task can know that all the others found nothing. Usually this reads one record. */
  private void requireARecord(Storage storage) throws IOException {
    List<Archive> likeliestFirst =
        files.stream()
            .sorted(Comparator.comparing(file -> !Impostors.isArchiveName(file.location())))
            .toList();
    List<Skip> first = new ArrayList<>();
    Consumer<Skip> keepFirst =
        skip -> {
          if (first.isEmpty()) {
            first.add(skip);
          }
        };
    try (FilesCursor cursor =
        new FilesCursor(storage, options.question(), likeliestFirst, page -> {}, keepFirst)) {
      while (cursor.advance()) {
        if (cursor.count(Count.RECORDS) > 0) {
          return;
        }
      }
    }
    throw new UserError(
        "No record could be read from %s. %s: %s. Give the path of WARC, ARC or WET files; only the warc-counter command reads listings and tables of addresses."
            .formatted(
                Numbers.count(files.size(), "file"), first.get(0).file(), first.get(0).reason()));
  }

  @Override
  public String name() {
    return WarcDataSource.NAME + " " + Secrets.mask(String.join(", ", options.paths()));
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 deprecates it, and still requires it.
  public StructType schema() {
    return options.schema();
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap ofQuery) {
    // A query on a catalog's table, as by spark.read.option(...).table(...), may bring its own.
    Map<String, String> all = new HashMap<>(given);
    all.putAll(WarcOptions.withoutTableProperties(ofQuery));
    WarcTable table = all.equals(given) ? this : load(all);
    if (!table.schema().equals(schema())) {
      throw new UserError("The option table changes the columns. Give it where the path is given.");
    }
    return new WarcScan.Builder(table.options, table.files);
  }
}
