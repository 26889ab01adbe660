package dev.newsmill.warccounter.scan;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.archive.Impostors;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;

/**
 * Turns --input values into archives. {@code baseUrl} is where a listing's relative paths start.
 */
public record Archives(Opener opener, InputFiles files, String baseUrl) {
  /**
   * Up to this many listed files are looked up, so that they can be split. More need no splitting.
   */
  private static final int MOST_LOOKED_UP = 500;

  public List<Archive> list(List<String> inputs) throws IOException {
    Map<String, Archive> archives = new LinkedHashMap<>();
    for (String input : inputs) {
      expand(input).forEach(archive -> archives.putIfAbsent(archive.location(), archive));
    }
    if (archives.isEmpty()) {
      throw new UserError(
          "There are no files in %s. Check the --input; names that begin with . or _ are passed over."
              .formatted(Secrets.mask(String.join(", ", inputs))));
    }
    return List.copyOf(archives.values());
  }

  private List<Archive> expand(String input) throws IOException {
    boolean url = RemoteFile.isUrl(input);
    List<Archive> found =
        url
            ? List.of(Archive.toFetch(input))
            : files.list(input).stream().map(Archive::of).toList();
    // A listing that merely lies in a folder must not start the download of a whole crawl.
    if (found.size() != 1 || Impostors.isArchiveName(input) || !(url || isOneFile(input))) {
      return found;
    }
    Optional<List<String>> entries = Listing.read(opener, found.get(0));
    if (entries.isEmpty()) {
      return found;
    }
    List<Archive> listed = new ArrayList<>();
    for (String entry : entries.get()) {
      boolean absolute = entry.contains(":/") || (entry.startsWith("/") && !url);
      String location =
          absolute
              ? entry
              : StringUtils.stripEnd(baseUrl, "/") + "/" + StringUtils.stripStart(entry, "/");
      listed.add(
          Archive.toFetch(
              RemoteFile.isUrl(location) ? location : storage().resolve(location).toString()));
    }
    return listed;
  }

  private boolean isOneFile(String input) throws IOException {
    return storage().status(storage().resolve(input)).map(FileStatus::isFile).orElse(false);
  }

  /**
   * At most {@code most} archives: one drawn from each of that many equal stretches of the list.
   */
  public List<Archive> sample(List<Archive> all, int most, long seed) throws IOException {
    int size = Math.min(most, all.size());
    SplittableRandom random = new SplittableRandom(seed);
    List<Archive> sample = new ArrayList<>();
    for (long i = 0; i < size; i++) {
      Archive drawn =
          all.get(
              random.nextInt((int) (i * all.size() / size), (int) ((i + 1) * all.size() / size)));
      boolean lookUp = size <= MOST_LOOKED_UP && drawn.isToFetch() && !drawn.isOnTheWeb();
      sample.add(lookUp ? storage().status(drawn.path()).map(drawn::found).orElse(drawn) : drawn);
    }
    return sample;
  }

  private Storage storage() {
    return opener.storage();
  }
}
