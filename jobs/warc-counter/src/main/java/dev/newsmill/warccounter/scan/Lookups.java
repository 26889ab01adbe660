package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.index.AddressTable;
import dev.newsmill.warccounter.index.BaseUrl;
import dev.newsmill.warccounter.index.CdxBlocks;
import dev.newsmill.warccounter.index.ClusterIndex;
import dev.newsmill.warccounter.index.ClusterIndex.Blocks;
import dev.newsmill.warccounter.index.Crawl;
import dev.newsmill.warccounter.index.KeyRange;
import dev.newsmill.warccounter.index.PageSelector;
import dev.newsmill.warccounter.remote.RangeSource;
import dev.newsmill.warccounter.remote.SourceStream;
import dev.newsmill.warccounter.tally.Question;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;

/** The tasks that find records' addresses. Each keeps its answer in the work folder for a rerun. */
@Internal
public record Lookups(Opener opener, WorkFolder work, Question question, BaseUrl base) {
  /** The blocks of a crawl's index that may hold the sites. */
  public record Search(List<Blocks> blocks, boolean hasRanges) implements Serializable {}

  /**
   * What some rows held.
   *
   * @param file in the work folder, with the selected addresses and the unreadable rows
   */
  public record Found(
      String file, long selected, Map<AddressCount, Long> leftOut, Set<String> sitesWithPages)
      implements Serializable {}

  public Search search(Crawl crawl) throws IOException {
    Archive index = Archive.toFetch(base.below(crawl.clusterIndex()));
    return work.remember(
        storage(),
        index.toString(),
        Search.class,
        () -> {
          try (RangeSource file = opener.ranges(index)) {
            return new Search(ClusterIndex.search(file, keys()), file.seekableLength().isPresent());
          } catch (Unavailable e) {
            throw crawl.notFound("index", index.name(), e.reason());
          }
        });
  }

  public Found readBlocks(Crawl crawl, Blocks blocks) throws IOException {
    Archive cdx = Archive.toFetch(base.below(crawl.indexFile(blocks.file())));
    return select(
        cdx,
        blocks.span().toString(),
        pages -> {
          try (RangeSource file = opener.ranges(cdx)) {
            CdxBlocks.read(file, blocks.span(), keys(), pages);
          } catch (Unavailable e) {
            throw new UserError(
                ("Cannot read the index of %s at %s: %s. Pages would be missing without it. Check"
                        + " --base-url, then run the same command to go on.")
                    .formatted(crawl.id(), cdx.name(), e.reason()));
          }
        });
  }

  public Found readTable(Archive table) throws IOException {
    return select(
        table,
        base.toString(),
        pages -> {
          Path path = table.isOnTheWeb() ? download(table) : table.path();
          try {
            AddressTable.read(storage(), storage().of(path).getFileStatus(path), pages);
          } catch (IOException | RuntimeException e) { // Parquet's are unchecked.
            throw unreadable(table, ExceptionUtils.getRootCauseMessage(e));
          }
        });
  }

  private Found select(Archive source, String detail, IOConsumer<PageSelector> reading)
      throws IOException {
    return work.remember(
        storage(),
        source + detail,
        Found.class,
        () -> {
          try (AddressFile.Writer addresses = new AddressFile.Writer(storage(), work)) {
            PageSelector pages = new PageSelector(question, base, source.name(), addresses::write);
            reading.accept(pages);
            return new Found(
                addresses.name(), pages.selected(), pages.leftOut(), pages.sitesWithPages());
          }
        });
  }

  /** A table on the web is copied first, since Parquet is read from its end. */
  private Path download(Archive table) throws IOException {
    String name = FilenameUtils.getName(StringUtils.substringBefore(table.location(), '?'));
    AttemptFile copy =
        work.newFile(storage(), StringUtils.right(name, 20).replaceAll("[^\\w.]", ""));
    try (ByteSource source = opener.open(table);
        OutputStream out = copy.create()) {
      new SourceStream(source).transferTo(out);
    } catch (Unavailable e) {
      throw unreadable(table, e.reason());
    }
    return copy.path();
  }

  private static UserError unreadable(Archive table, String reason) {
    return new UserError(
        "Cannot read the table %s to its end: %s. Check the --input, or export the table again."
            .formatted(table.name(), reason));
  }

  private List<KeyRange> keys() {
    return KeyRange.of(question.sites().hosts());
  }

  private Storage storage() {
    return opener.storage();
  }
}
