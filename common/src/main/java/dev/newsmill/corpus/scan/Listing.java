package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The input's file listing: the files to read, in order, and those that are skipped.
 *
 * @param notes the names of files that document the data, such as a README
 * @param siblings the files that seem to have been unpacked or converted, each with what came of it
 */
public record Listing(
    List<SourceFile> files, List<String> notes, @Internal Map<SourceFile, String> siblings) {
  private static final Pattern DOCUMENTATION =
      Pattern.compile(
          "(?i)(?:read_?me|licen[cs]e|copying|citation|changelog|code_?book|data.?dictionary|.*_doclist)(?:\\.\\w{1,4})?");

  /** What Hadoop, Windows, Office and SQLite leave beside a file. */
  private static final Pattern SYSTEM_FILE =
      Pattern.compile(
          "_SUCCESS|Thumbs\\.db|desktop\\.ini|~\\$.*|.*\\.(?:db|sqlite3?)-(?:wal|shm|journal)");

  /** Where a browser puts the frames and scripts of a page that it saves. */
  private static final Pattern PAGE_PARTS = Pattern.compile("_files/");

  public Listing(List<SourceFile> files, List<String> notes) {
    this(files, notes, Map.of());
  }

  public static Listing of(List<String> inputs, InputFiles inputFiles, Storage storage)
      throws IOException {
    List<FileStatus> found = new ArrayList<>();
    Set<Path> typed = new LinkedHashSet<>();
    for (String input : inputs) {
      typed.add(storage.resolve(input));
      found.addAll(inputFiles.list(input));
    }
    found = OutputFileFilter.keepArticles(found, typed, storage);
    String prefix = sharedFolder(typed.iterator().next(), found);
    List<SourceFile> files = new ArrayList<>();
    for (FileStatus file : found) {
      String full = Storage.display(file.getPath());
      String name = full.startsWith(prefix) ? full.substring(prefix.length()) : full;
      // A shell that expands * names the README and the empty files too.
      boolean named = typed.contains(file.getPath()) && (found.size() == 1 || file.getLen() > 0);
      files.add(new SourceFile(file.getPath(), name, file.getLen(), named));
    }
    Listing listing =
        files.size() == 1 && files.get(0).named()
            ? new Listing(files, List.of())
            : withoutExtras(files, false);
    if (listing.files.isEmpty()) {
      throw new UserError(
          "There are no files to read in %s. Check the --input."
              .formatted(String.join(", ", inputs)));
    }
    return listing;
  }

  /** The files of an archive, in the order that they would have in a folder. */
  static Listing ofEntries(Collection<SourceFile> entries) {
    return withoutExtras(
        OutputFileFilter.keepArticles(entries).stream()
            .sorted(Comparator.comparing(file -> file.name().replace('/', '\0')))
            .toList(),
        true);
  }

  /** Counts the files that are not read, and warns of those that may be read twice. */
  void addTo(Tally tally) {
    siblings.forEach(
        (file, sibling) -> {
          if (file.named()) {
            tally.doubts.add(
                "the articles may be the same as in the file or folder of that name. If so, give only one of the two.",
                file.name());
          } else {
            tally.skip(
                file.name(),
                "%s beside it seems to hold the same articles. To read both, rename one."
                    .formatted(sibling));
          }
        });
    notes.forEach(name -> tally.skip(name, "it tells about the data."));
  }

  private static Listing withoutExtras(List<SourceFile> found, boolean inArchive) {
    Set<String> all =
        found.stream().map(file -> file.path().toString()).collect(Collectors.toSet());
    List<SourceFile> files = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (SourceFile file : found) {
      if (DOCUMENTATION.matcher(file.path().getName()).matches()) {
        notes.add(file.name());
      } else if (!isSystemFile(file, inArchive) && !isPartOfAPage(file.path().toString(), all)) {
        files.add(file);
      }
    }
    Map<SourceFile, String> siblings = DuplicateFiles.of(files);
    files.removeIf(file -> !file.named() && siblings.containsKey(file));
    return new Listing(files, notes, siblings);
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

  /** In an archive, SQLite's log is not read with its database, so the user must hear of it. */
  private static boolean isSystemFile(SourceFile file, boolean inArchive) {
    String name = file.path().getName();
    return (SYSTEM_FILE.matcher(name).matches()
            && !(inArchive && name.endsWith("-wal") && file.size() > 0))
        || (name.startsWith("part-") && file.size() == 0);
  }

  private static boolean isPartOfAPage(String path, Set<String> all) {
    return PAGE_PARTS
        .matcher(path)
        .results()
        .map(parts -> path.substring(0, parts.start()))
        .anyMatch(page -> all.contains(page + ".html") || all.contains(page + ".htm"));
  }
}
