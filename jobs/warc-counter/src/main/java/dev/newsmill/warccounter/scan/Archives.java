package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.archive.Impostors;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.index.BaseUrl;
import dev.newsmill.warccounter.index.Crawl;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;

/**
 * Input listing: resolves --input values to archive files. {@code baseUrl} is where the relative
 * paths of a listing start.
 */
public record Archives(Opener opener, InputFiles files, String baseUrl) {
  /**
   * Up to this many listed files are looked up, so that they can be split. More need no splitting.
   */
  private static final int MAX_LOOKED_UP = 500;

  /** What --input names: web archives, and tables of record addresses. */
  @Internal
  public record Named(List<Archive> archives, List<Archive> tables) {}

  /**
   * The archives and then the tables.
   *
   * @deprecated it does not tell the two apart
   */
  @Deprecated
  public List<Archive> list(List<String> inputs) throws IOException {
    Named named = find(inputs);
    return Stream.concat(named.archives.stream(), named.tables.stream()).toList();
  }

  @Internal
  public Named find(List<String> inputs) throws IOException {
    List<Archive> archives = new ArrayList<>();
    List<Archive> tables = new ArrayList<>();
    for (String input : inputs) {
      List<Archive> found =
          RemoteFile.isUrl(input)
              ? List.of(Archive.toFetch(input))
              : files.list(input).stream().map(Archive::of).toList();
      Optional<List<Archive>> listed = listedBy(input, found);
      if (listed.isPresent()) {
        archives.addAll(listed.get());
      } else {
        (TableDetector.areTables(opener, found) ? tables : archives).addAll(found);
      }
    }
    if (archives.isEmpty() && tables.isEmpty()) {
      throw new UserError(
          "There are no files in %s. Check the --input; names that begin with . or _ are passed over."
              .formatted(Secrets.mask(String.join(", ", inputs))));
    }
    return new Named(eachOnce(archives), eachOnce(tables));
  }

  /** The files that the crawls' listings name. */
  @Internal
  public List<Archive> of(List<Crawl> crawls) throws IOException {
    List<Archive> archives = new ArrayList<>();
    for (Crawl crawl : crawls) {
      Archive listing = toFetch(BaseUrl.join(baseUrl, crawl.listing()));
      try {
        archives.addAll(read(listing).orElseThrow(() -> new Unavailable("it names no archive", 0)));
      } catch (Unavailable e) {
        throw crawl.notFound("listing", listing.name(), e.reason());
      }
    }
    return eachOnce(archives);
  }

  private Optional<List<Archive>> listedBy(String input, List<Archive> found) throws IOException {
    // A listing that merely lies in a folder must not start the download of a whole crawl.
    if (found.size() != 1
        || Impostors.isArchiveName(input)
        || !(RemoteFile.isUrl(input) || isOneFile(input))) {
      return Optional.empty();
    }
    try {
      return read(found.get(0));
    } catch (Unavailable e) {
      throw new UserError(
          "Cannot read %s: %s. Check the --input.".formatted(found.get(0).name(), e.reason()), e);
    }
  }

  private Optional<List<Archive>> read(Archive listing) throws IOException {
    Optional<List<String>> entries = PathListing.read(opener, listing);
    List<Archive> listed = new ArrayList<>();
    for (String entry : entries.orElse(List.of())) {
      boolean absolute = entry.contains(":/") || (entry.startsWith("/") && !listing.isOnTheWeb());
      listed.add(toFetch(absolute ? entry : BaseUrl.join(baseUrl, entry)));
    }
    return entries.isPresent() ? Optional.of(listed) : Optional.empty();
  }

  private Archive toFetch(String location) throws IOException {
    return Archive.toFetch(
        RemoteFile.isUrl(location) ? location : storage().resolve(location).toString());
  }

  private static List<Archive> eachOnce(List<Archive> archives) {
    Map<String, Archive> byLocation = new LinkedHashMap<>();
    archives.forEach(archive -> byLocation.putIfAbsent(archive.location(), archive));
    return List.copyOf(byLocation.values());
  }

  private boolean isOneFile(String input) throws IOException {
    return storage().status(storage().resolve(input)).map(FileStatus::isFile).orElse(false);
  }

  /**
   * At most {@code most} archives: one drawn from each of that many equal stretches of the list.
   */
  public List<Archive> sample(List<Archive> all, int most, long seed) throws IOException {
    List<Integer> positions = FileSample.draw(all.size(), most, seed);
    List<Archive> sample = new ArrayList<>();
    for (int position : positions) {
      Archive drawn = all.get(position);
      boolean lookUp =
          positions.size() <= MAX_LOOKED_UP && drawn.isToFetch() && !drawn.isOnTheWeb();
      sample.add(lookUp ? storage().status(drawn.path()).map(drawn::found).orElse(drawn) : drawn);
    }
    return sample;
  }

  private Storage storage() {
    return opener.storage();
  }
}
