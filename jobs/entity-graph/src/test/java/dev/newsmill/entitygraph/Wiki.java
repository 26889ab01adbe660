package dev.newsmill.entitygraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** A wiki in memory, which can be dumped in each of MediaWiki's schemas. */
final class Wiki {
  /** The forms that pagelinks has had. */
  enum Schema {
    OLDEST("pl_from pl_namespace pl_title", ".sql"),
    WITH_SOURCE_NAMESPACE("pl_from pl_namespace pl_title pl_from_namespace", ".sql.bz2"),
    IN_TRANSITION("pl_from pl_namespace pl_title pl_from_namespace pl_target_id", ".sql.gz"),
    CURRENT("pl_from pl_from_namespace pl_target_id", ".sql.gz");

    private final String columns;
    private final String extension;

    Schema(String columns, String extension) {
      this.columns = columns;
      this.extension = extension;
    }
  }

  private static final String TALK = "Talk:";

  private final Map<String, Integer> ids = new LinkedHashMap<>();
  private final Map<String, String> redirects = new LinkedHashMap<>();
  private final Set<String> disambiguations = new LinkedHashSet<>();
  private final Set<List<String>> links = new LinkedHashSet<>();

  /** Adds a page and its links. A target is no page until it is added itself. */
  Wiki page(String title, String... targets) {
    ids.putIfAbsent(title, ids.size() + 1);
    Arrays.stream(targets).forEach(target -> links.add(List.of(title, target)));
    return this;
  }

  Wiki redirect(String title, String target) {
    redirects.put(title, target);
    return page(title, target);
  }

  Wiki disambiguation(String title, String... meanings) {
    disambiguations.add(title);
    return page(title, meanings);
  }

  /** The plain reference: what an index must hold, as {@link Run#indexedEdges} gives it. */
  Set<String> edges() {
    Set<String> edges = new TreeSet<>();
    for (List<String> link : links) {
      String source = link.get(0);
      String target = redirects.getOrDefault(link.get(1), link.get(1));
      if (namespace(link.get(1)) == 0
          && isArticle(source)
          && isArticle(target)
          && !source.equals(target)) {
        edges.add(source + "\t" + target);
      }
    }
    return edges;
  }

  /** The files are named as in testwiki-20260101-page.sql.gz. */
  Path dump(Path folder, Schema schema) throws IOException {
    Files.createDirectories(folder);
    write(
        folder,
        schema,
        "page",
        "page_id page_namespace page_title page_is_redirect page_random",
        ids.keySet().stream()
            .map(
                title ->
                    row(
                        ids.get(title),
                        namespace(title),
                        quoted(title),
                        redirects.containsKey(title) ? 1 : 0,
                        0.25))
            .toList());
    write(
        folder,
        schema,
        "redirect",
        "rd_from rd_namespace rd_title rd_interwiki",
        redirects.entrySet().stream()
            .map(
                to ->
                    row(
                        ids.get(to.getKey()),
                        namespace(to.getValue()),
                        quoted(to.getValue()),
                        "NULL"))
            .toList());
    write(
        folder,
        schema,
        "page_props",
        "pp_page pp_propname pp_value",
        disambiguations.stream()
            .map(title -> row(ids.get(title), "'disambiguation'", "''"))
            .toList());
    Map<String, Long> targets = new LinkedHashMap<>();
    links.forEach(link -> targets.putIfAbsent(link.get(1), (1L << 40) + targets.size()));
    if (schema.columns.contains("pl_target_id")) {
      write(
          folder,
          schema,
          "linktarget",
          "lt_id lt_namespace lt_title",
          targets.keySet().stream()
              .map(title -> row(targets.get(title), namespace(title), quoted(title)))
              .toList());
    }
    List<String> rows = new ArrayList<>();
    for (List<String> link : links) {
      int from = ids.get(link.get(0));
      int fromNamespace = namespace(link.get(0));
      String to = link.get(1);
      rows.add(
          switch (schema) {
            case OLDEST -> row(from, namespace(to), quoted(to));
            case WITH_SOURCE_NAMESPACE -> row(from, namespace(to), quoted(to), fromNamespace);
            case IN_TRANSITION ->
                rows.size() % 2 == 0
                    ? row(from, namespace(to), quoted(to), fromNamespace, "NULL")
                    : row(from, 0, "''", fromNamespace, targets.get(to));
            case CURRENT -> row(from, fromNamespace, targets.get(to));
          });
    }
    write(folder, schema, "pagelinks", schema.columns, rows);
    return folder;
  }

  /** Dumps and indexes it inside a folder, and gives the index. */
  Path index(Path folder) throws IOException {
    return Run.index(
            dump(folder.resolve("dumps"), Schema.CURRENT),
            folder.resolve("index"),
            "--set",
            "parts=2")
        .output();
  }

  private boolean isArticle(String title) {
    return ids.containsKey(title) && !redirects.containsKey(title) && namespace(title) == 0;
  }

  private static int namespace(String title) {
    return title.startsWith(TALK) ? 1 : 0;
  }

  private static String quoted(String title) {
    return "'" + title.replace(TALK, "").replace(' ', '_').replaceAll("['\"\\\\]", "\\\\$0") + "'";
  }

  private static String row(Object... values) {
    return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
  }

  private static void write(
      Path folder, Schema schema, String table, String columns, List<String> rows)
      throws IOException {
    String gap = schema == Schema.CURRENT ? "\n" : "";
    String sql =
        "-- Host: localhost    Database: testwiki\nCREATE TABLE `%s` (\n%s  PRIMARY KEY (`id`)\n);\n%s-- Dump completed on 2026-01-01\n"
            .formatted(
                table,
                columns.replaceAll("(\\w+) ?", "  `$1` blob,\n"),
                rows.isEmpty()
                    ? ""
                    : "INSERT INTO `%s` VALUES %s;\n"
                        .formatted(table, gap + String.join("," + gap, rows)));
    try (OutputStream file =
            Files.newOutputStream(folder.resolve("testwiki-20260101-" + table + schema.extension));
        OutputStream out =
            switch (schema.extension) {
              case ".sql.gz" -> new GZIPOutputStream(file);
              case ".sql.bz2" -> new BZip2CompressorOutputStream(file);
              default -> file;
            }) {
      out.write(sql.getBytes(UTF_8));
    }
  }
}
