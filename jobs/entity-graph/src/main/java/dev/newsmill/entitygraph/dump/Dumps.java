package dev.newsmill.entitygraph.dump;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;

/** The dumps of one wiki, by table. Each file's own header says which table it holds. */
public final class Dumps {
  public static final String PAGE = "page";
  public static final String LINKS = "pagelinks";
  public static final String REDIRECT = "redirect";
  public static final String TARGETS = "linktarget";
  public static final String PROPERTIES = "page_props";

  private static final List<String> TABLES = List.of(PAGE, LINKS, REDIRECT, TARGETS, PROPERTIES);
  private static final Pattern DUMP = Pattern.compile("(?i).*\\.sql( ?\\(\\d+\\))?(\\.gz|\\.bz2)?");

  private final Map<String, DumpFile> tables = new TreeMap<>();
  private final List<String> skipped = new ArrayList<>();

  /** Fails, before any row is read, if the files cannot make an index. */
  public Dumps(String folder, List<FileStatus> files, Storage storage) throws IOException {
    for (FileStatus status : files) {
      String name = status.getPath().getName();
      DumpFile file = DUMP.matcher(name).matches() ? DumpFile.of(storage, status) : null;
      if (file != null && TABLES.contains(file.header().table())) {
        add(file);
      } else {
        skipped.add(name);
      }
    }
    for (String table : List.of(PAGE, LINKS, REDIRECT)) {
      require(table, folder, "");
    }
    DumpFile links = requireNonNull(tables.get(LINKS));
    if (!links.has("pl_title")) {
      require(TARGETS, folder, ", without which the links of " + links.name() + " lead nowhere");
    } else if (!links.has("pl_target_id")) {
      table(TARGETS).ifPresent(unused -> skipped.add(unused.name()));
      tables.remove(TARGETS);
    }
  }

  public Optional<DumpFile> table(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  public List<DumpFile> files() {
    return List.copyOf(tables.values());
  }

  public List<String> skipped() {
    return skipped;
  }

  /** As in enwiki; empty if no file says. */
  public String wiki() {
    return stated(DumpFile::wiki).stream().findFirst().orElse("");
  }

  public List<String> dates() {
    return stated(DumpFile::date);
  }

  private List<String> stated(Function<DumpFile, String> fact) {
    return files().stream().map(fact).filter(text -> !text.isEmpty()).distinct().sorted().toList();
  }

  private void add(DumpFile file) {
    for (DumpFile other : files()) {
      requireSameWiki(other, file, DumpFile::wiki);
      requireSameWiki(other, file, DumpFile::wikiByName);
    }
    DumpFile earlier = tables.put(file.header().table(), file);
    if (earlier != null) {
      throw new UserError(
          "Both %s and %s hold the table %s. Move one of them away."
              .formatted(earlier.name(), file.name(), file.header().table()));
    }
  }

  private static void requireSameWiki(DumpFile a, DumpFile b, Function<DumpFile, String> wiki) {
    if (!wiki.apply(a).isEmpty()
        && !wiki.apply(b).isEmpty()
        && !wiki.apply(a).equals(wiki.apply(b))) {
      throw new UserError(
          "%s is a dump of %s, but %s is one of %s. Keep the files of each wiki in a folder of their own."
              .formatted(a.name(), wiki.apply(a), b.name(), wiki.apply(b)));
    }
  }

  private void require(String table, String folder, String why) {
    if (!tables.containsKey(table)) {
      String wiki = StringUtils.defaultIfEmpty(wiki(), "WIKI");
      throw new UserError(
          "%s has no dump of the table %s%s. Add %s-%s-%s.sql.gz from dumps.wikimedia.org."
              .formatted(
                  folder, table, why, wiki, dates().isEmpty() ? "DATE" : dates().get(0), table));
    }
  }
}
