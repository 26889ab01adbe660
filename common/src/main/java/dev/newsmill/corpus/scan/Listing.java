package dev.newsmill.corpus.scan;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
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

  /** What Windows, Office and SQLite leave beside a file. */
  private static final Pattern LITTER =
      Pattern.compile("Thumbs\\.db|desktop\\.ini|~\\$.*|.*\\.(?:db|sqlite3?)-(?:wal|shm|journal)");

  /** Where a browser puts the frames and scripts of a page that it saves. */
  private static final Pattern PAGE_PARTS = Pattern.compile("(.*?)_files/");

  public static Listing of(List<String> inputs, InputFiles inputFiles, Storage storage)
      throws IOException {
    List<FileStatus> found = new ArrayList<>();
    Set<Path> typed = new HashSet<>();
    Path base = null;
    for (String input : inputs) {
      Path path = storage.resolve(input);
      base = typed.isEmpty() ? path : base;
      typed.add(path);
      for (FileStatus file : onlyArticlesOfOutputs(inputFiles.list(input), storage)) {
        found.add(file);
        while (base != null && !Storage.isWithin(file.getPath().getParent(), base)) {
          base = base.getParent();
        }
      }
    }
    String prefix = base == null ? "" : StringUtils.stripEnd(Storage.display(base), "/") + "/";
    Set<String> all =
        found.stream().map(file -> Storage.display(file.getPath())).collect(Collectors.toSet());
    Listing listing = new Listing(new ArrayList<>(), new ArrayList<>());
    for (FileStatus file : found) {
      String full = Storage.display(file.getPath());
      String name = full.startsWith(prefix) ? full.substring(prefix.length()) : full;
      boolean named = typed.contains(file.getPath());
      // A shell that expands * names the README too.
      boolean alone = named && found.size() == 1;
      if (!alone && NOTE.matcher(file.getPath().getName()).matches()) {
        listing.notes.add(name);
      } else if (alone
          || !(LITTER.matcher(file.getPath().getName()).matches() || isPartOfAPage(full, all))) {
        listing.files.add(new SourceFile(file.getPath(), name, file.getLen(), named));
      }
    }
    if (listing.files.isEmpty()) {
      throw new UserError(
          "There are no files to read in %s. Check the --input."
              .formatted(String.join(", ", inputs)));
    }
    return listing;
  }

  private static boolean isPartOfAPage(String path, Set<String> all) {
    Matcher parts = PAGE_PARTS.matcher(path);
    return parts.lookingAt()
        && (all.contains(parts.group(1) + ".html") || all.contains(parts.group(1) + ".htm"));
  }

  /** Leaves out the reports and other tables of each newsmill output among the files. */
  private static List<FileStatus> onlyArticlesOfOutputs(List<FileStatus> files, Storage storage)
      throws IOException {
    Map<Path, String> jobs = new LinkedHashMap<>();
    for (FileStatus file : files) {
      Path folder = file.getPath().getParent();
      if (file.getPath().getName().equals(Summary.FILE)) {
        Summary.read(storage.of(folder), folder)
            .ifPresent(summary -> jobs.put(folder, summary.job()));
      }
    }
    List<FileStatus> kept =
        files.stream().filter(file -> isWanted(file.getPath(), jobs.keySet())).toList();
    if (kept.isEmpty() && !jobs.isEmpty()) {
      Map.Entry<Path, String> output = jobs.entrySet().iterator().next();
      throw new UserError(
          ("%s is an output of %s with no articles in it. Give the output of a collector or of"
                  + " warc-counter --extract-articles, or files of your own.")
              .formatted(Storage.display(output.getKey()), output.getValue()));
    }
    return kept;
  }

  private static boolean isWanted(Path file, Set<Path> outputs) {
    for (Path inner = file; inner.getParent() != null; inner = inner.getParent()) {
      if (outputs.contains(inner.getParent())) {
        return inner.getName().equals(Article.TABLE.name());
      }
    }
    return true;
  }
}
