package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.format.SourceFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/**
 * Finds the archives, workbooks, Word documents and feeds that have been unpacked or converted
 * beside themselves, so that their articles are not read twice.
 */
final class DuplicateFiles {
  private static final Pattern ARCHIVE = Pattern.compile("zip|tar|tgz");
  private static final Pattern CONVERTIBLE = Pattern.compile("xlsx|xlsm|docx|xml|rss|atom|rdf");
  private static final Pattern PLAIN =
      Pattern.compile(
          "|csv|tsv|tab|psv|json|jsonl|ndjson|parquet|sqlite3?|db|txt|text|md|html?|xhtml");
  private static final Pattern EXTENSIONS =
      Pattern.compile("(?:\\.(?:csv|tsv|jsonl?|txt))??\\.\\w+?(?:\\.(?:gz|bz2|xz|zst))?$");

  private DuplicateFiles() {}

  /** For each such file, the name of the file or folder with its stem. */
  static Map<SourceFile, String> of(List<SourceFile> files) {
    if (files.stream().allMatch(file -> rank(file) == 0)) {
      return Map.of();
    }
    Map<String, SourceFile> plainest = new HashMap<>();
    Set<String> folders = new HashSet<>();
    for (SourceFile file : files) {
      if (rank(file) > 0 || PLAIN.matcher(file.extension()).matches()) {
        plainest.merge(
            stem(file), file, (first, later) -> rank(later) < rank(first) ? later : first);
      }
      Path folder = file.path().getParent();
      while (folder != null && folders.add(folder.toString().toLowerCase(Locale.ROOT))) {
        folder = folder.getParent();
      }
    }
    Map<SourceFile, String> siblings = new LinkedHashMap<>();
    for (SourceFile file : files) {
      SourceFile other = plainest.getOrDefault(stem(file), file);
      if (rank(file) > 0 && !other.equals(file) && (rank(other) < rank(file) || rank(file) == 2)) {
        siblings.put(file, other.path().getName());
      } else if (rank(file) > 0 && folders.contains(stem(file))) {
        siblings.put(file, EXTENSIONS.matcher(file.path().getName()).replaceFirst("") + "/");
      }
    }
    return siblings;
  }

  /** An archive may have been unpacked to a workbook, and that saved as CSV. */
  private static int rank(SourceFile file) {
    String extension = file.extension();
    return ARCHIVE.matcher(extension).matches()
        ? 2
        : CONVERTIBLE.matcher(extension).matches() ? 1 : 0;
  }

  private static String stem(SourceFile file) {
    return EXTENSIONS.matcher(file.path().toString().toLowerCase(Locale.ROOT)).replaceFirst("");
  }
}
