package dev.newsmill.corpus.scan;

import dev.newsmill.UserError;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The files of the inputs, in their order.
 *
 * @param notes the names of files that tell about the data, such as a README
 */
public record Listing(List<SourceFile> files, List<String> notes) {
  private static final Pattern NOTE =
      Pattern.compile("(?i)(?:read_?me|licen[cs]e|copying|citation|changelog)(?:\\.\\w{1,4})?");

  /** What Hadoop, Windows, Office and SQLite leave beside a file. */
  private static final Pattern LITTER =
      Pattern.compile(
          "_SUCCESS|Thumbs\\.db|desktop\\.ini|~\\$.*|.*\\.(?:db|sqlite3?)-(?:wal|shm|journal)");

  /** Where a browser puts the frames and scripts of a page that it saves. */
  private static final Pattern PAGE_PARTS = Pattern.compile("_files/");

  public static Listing of(List<String> inputs, InputFiles inputFiles, Storage storage)
      throws IOException {
    List<FileStatus> found = new ArrayList<>();
    Set<Path> typed = new LinkedHashSet<>();
    for (String input : inputs) {
      typed.add(storage.resolve(input));
      found.addAll(inputFiles.list(input));
    }
    found = Outputs.keepArticles(found, typed, storage);
    String prefix = sharedFolder(typed.iterator().next(), found);
    Set<String> all =
        found.stream().map(file -> Storage.display(file.getPath())).collect(Collectors.toSet());
    Listing listing = new Listing(new ArrayList<>(), new ArrayList<>());
    for (FileStatus file : found) {
      String full = Storage.display(file.getPath());
      String name = full.startsWith(prefix) ? full.substring(prefix.length()) : full;
      boolean named = typed.contains(file.getPath());
      // A shell that expands * names the README and the empty files too.
      if (named && found.size() == 1) {
        listing.files.add(new SourceFile(file.getPath(), name, file.getLen(), true));
      } else if (NOTE.matcher(file.getPath().getName()).matches()) {
        listing.notes.add(name);
      } else if (!isLitter(file) && !isPartOfAPage(full, all)) {
        listing.files.add(
            new SourceFile(file.getPath(), name, file.getLen(), named && file.getLen() > 0));
      }
    }
    if (listing.files.isEmpty()) {
      throw new UserError(
          "There are no files to read in %s. Check the --input."
              .formatted(String.join(", ", inputs)));
    }
    return listing;
  }

  /** The nearest folder, from the first input up, that holds all the files; with its slash. */
  private static String sharedFolder(Path firstInput, List<FileStatus> files) {
    Path folder = firstInput;
    for (FileStatus file : files) {
      while (folder != null && !Storage.isWithin(file.getPath().getParent(), folder)) {
        folder = folder.getParent();
      }
    }
    return folder == null ? "" : StringUtils.stripEnd(Storage.display(folder), "/") + "/";
  }

  private static boolean isLitter(FileStatus file) {
    String name = file.getPath().getName();
    return LITTER.matcher(name).matches() || (name.startsWith("part-") && file.getLen() == 0);
  }

  private static boolean isPartOfAPage(String path, Set<String> all) {
    return PAGE_PARTS
        .matcher(path)
        .results()
        .map(parts -> path.substring(0, parts.start()))
        .anyMatch(page -> all.contains(page + ".html") || all.contains(page + ".htm"));
  }
}
