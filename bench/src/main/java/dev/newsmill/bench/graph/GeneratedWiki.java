package dev.newsmill.bench.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Dumps of today's schema for a wiki in English Wikipedia's proportions: 100 links and 1.5
 * redirects for each article. Links out follow Pareto's law, and links in Zipf's.
 */
public final class GeneratedWiki {
  private static final int LINKS_OF_AN_ARTICLE = 100;
  private static final int ASKED_TITLES = 50;
  private static final double SHARE_THROUGH_REDIRECTS = 0.1;
  private static final int LINKS_FOR_A_RED_ONE = 20;
  private static final long SHUFFLING_PRIME = 2_654_435_761L;
  private static final String CONSONANTS = "bdfghklmnprstvwz";
  private static final String VOWELS = "aeio";

  private final SplittableRandom random = new SplittableRandom(1);
  private final Path folder;
  private final long links;
  private final int articles;
  private final int pages;

  private GeneratedWiki(Path folder, long links) {
    this.folder = folder;
    this.links = links;
    articles = (int) (links / LINKS_OF_AN_ARTICLE);
    pages = articles * 5 / 2;
  }

  /** Takes FOLDER LINKS. Writes titles.txt last, with titles drawn by their popularity. */
  public static void main(String[] args) throws IOException {
    GeneratedWiki wiki =
        new GeneratedWiki(Files.createDirectories(Path.of(args[0])), Long.parseLong(args[1]));
    wiki.writePages();
    wiki.writeLinks();
    Files.write(
        wiki.folder.resolve("titles.txt"),
        LongStream.generate(wiki::popularArticle)
            .distinct()
            .limit(ASKED_TITLES)
            .mapToObj(id -> title(id).replace('_', ' '))
            .toList());
  }

  // Ids go: articles, redirects, missing pages. A link target has the id of its page.
  private void writePages() throws IOException {
    try (Dump page =
            new Dump(
                "page",
                "page_id page_namespace page_title page_is_redirect page_is_new page_random page_touched page_links_updated page_latest page_len page_content_model page_lang");
        Dump redirect =
            new Dump("redirect", "rd_from rd_namespace rd_title rd_interwiki rd_fragment");
        Dump target = new Dump("linktarget", "lt_id lt_namespace lt_title")) {
      for (int id = 1; id <= pages + articles; id++) {
        String named = id + ",0,'" + title(id) + "'";
        target.row().append(named);
        if (id <= pages) {
          String touched = "'20260101" + random.nextInt(100_000, 235_959) + "',";
          page.row()
              .append(named)
              .append(id > articles ? ",1,0," : ",0,0,")
              .append(random.nextFloat())
              .append(',')
              .append(touched)
              .append(touched)
              .append(random.nextInt(1 << 30))
              .append(',')
              .append(random.nextInt(50_000))
              .append(",'wikitext',NULL");
        }
        if (id > articles && id <= pages) {
          redirect
              .row()
              .append(id)
              .append(",0,'")
              .append(title((id - 1) % articles + 1))
              .append("','',''");
        }
      }
    }
  }

  private void writeLinks() throws IOException {
    double[] weights =
        random.doubles(articles).map(even -> Math.min(100, 1 / Math.sqrt(even))).toArray();
    Arrays.parallelPrefix(weights, Double::sum);
    int[] lastSource = new int[articles + 1];
    try (Dump dump = new Dump("pagelinks", "pl_from pl_from_namespace pl_target_id")) {
      long written = 0;
      for (int source = 1; source <= articles; source++) {
        LongStream.Builder targets = LongStream.builder();
        lastSource[source] = source;
        for (long due = Math.round(weights[source - 1] / weights[articles - 1] * (double) links);
            written < due; ) {
          int target = popularArticle();
          if (lastSource[target] != source) {
            lastSource[target] = source;
            targets.add(random.nextDouble() < SHARE_THROUGH_REDIRECTS ? target + articles : target);
            if (++written % LINKS_FOR_A_RED_ONE == 0) {
              targets.add(pages + 1L + random.nextInt(articles));
            }
          }
        }
        for (long target : targets.build().sorted().toArray()) {
          dump.row().append(source).append(",0,").append(target);
        }
      }
    }
  }

  private int popularArticle() {
    long rank = (long) Math.pow(articles + 1.0, random.nextDouble());
    return (int) (rank * SHUFFLING_PRIME % articles) + 1;
  }

  private static String title(long id) {
    StringBuilder letters = new StringBuilder();
    for (long bits = id * SHUFFLING_PRIME; letters.length() < 16; bits >>>= 6) {
      letters
          .append(CONSONANTS.charAt((int) (bits & 15)))
          .append(VOWELS.charAt((int) (bits >> 4 & 3)));
    }
    return StringUtils.capitalize(letters.substring(0, 6))
        + "_"
        + StringUtils.capitalize(letters.substring(6));
  }

  /** A statement of about a megabyte on each line, gzipped at the default level. */
  private final class Dump implements Closeable {
    private final OutputStream out;
    private final String table;
    private final StringBuilder statement = new StringBuilder();

    Dump(String table, String columns) throws IOException {
      this.table = table;
      out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(table + ".sql.gz")), 1 << 16);
      out.write(
          "-- Host: localhost    Database: benchwiki\nCREATE TABLE `%s` (\n%s  PRIMARY KEY (`id`)\n);\n"
              .formatted(table, columns.replaceAll("(\\w+) ?", "  `$1` blob,\n"))
              .getBytes(UTF_8));
    }

    /** To append the values of a new row to. */
    StringBuilder row() throws IOException {
      if (statement.length() > 1_000_000) {
        endStatement();
      }
      return statement.append(statement.isEmpty() ? "INSERT INTO `" + table + "` VALUES (" : "),(");
    }

    private void endStatement() throws IOException {
      out.write(statement.append(");\n").toString().getBytes(UTF_8));
      statement.setLength(0);
    }

    @Override
    public void close() throws IOException {
      endStatement();
      out.write("-- Dump completed on 2026-01-01\n".getBytes(UTF_8));
      out.close();
    }
  }
}
