package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.corpus.columns.Columns;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file, told by content first and by name second. */
enum Format {
  CSV,
  JSON,
  JSON_LINES,
  PARQUET,
  SQLITE,
  PAGE,
  TEXT;

  private static final String FORMATS = "Give CSV, JSON, Parquet, SQLite, text or HTML files.";
  private static final int LINES_JUDGED = 10;
  private static final Pattern JSON_START =
      Pattern.compile("(?:\\s|//.*+|/\\*[^/]*+/){0,200}+(?:\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
  private static final Pattern PAGE_TAG =
      Pattern.compile("(?i)<(?:!doctype html|html|head|body)[\\s>]");

  /** The format that a file's first bytes announce, if it is not one of text. */
  static Optional<Format> ofBinary(byte[] head, String extension) throws NotArticles {
    String start = new String(head, 0, Math.min(head.length, 16), ISO_8859_1);
    if (start.startsWith("PAR1")) {
      return Optional.of(PARQUET);
    }
    if (start.equals("SQLite format 3\0")) {
      return Optional.of(SQLITE);
    }
    if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new NotArticles(
          switch (extension) {
            case "xlsx", "xlsm", "xls", "ods" ->
                "it is a spreadsheet. Save its sheet as \"CSV UTF-8\".";
            case "docx", "doc", "odt" -> "it is a word processor's file. Save it as plain text.";
            default -> "it is a zip archive or an office file. Unpack it, or save it as CSV.";
          });
    }
    if (start.startsWith("%PDF")) {
      throw new NotArticles("it is a PDF. Turn it into text first, as pdftotext does.");
    }
    if (start.startsWith("WARC/")) {
      throw new NotArticles(
          "it is a web archive. Run warc-counter --extract-articles on it first.");
    }
    if (extension.equals("tar") || extension.equals("tgz")) {
      throw new NotArticles("it is a tar archive. Unpack it first.");
    }
    return Optional.empty();
  }

  static Format ofText(String head, SourceFile file, Columns columns) throws NotArticles {
    String extension = file.extension();
    if (isLineByLine(head, extension)) {
      return JSON_LINES;
    }
    if (JSON_START.matcher(head).lookingAt()) {
      return JSON;
    }
    boolean markup = head.stripLeading().startsWith("<");
    if (markup && PAGE_TAG.matcher(head).find()) {
      return PAGE;
    }
    return switch (extension) {
      case "csv", "tsv", "tab", "psv" -> CSV;
      case "json" -> JSON;
      case "jsonl", "ndjson" -> JSON_LINES;
      case "html", "htm", "xhtml" -> PAGE;
      case "parquet", "sqlite", "sqlite3", "db" ->
          throw new NotArticles(
              "it does not begin as a ." + extension + " file does. Export it again.");
      default -> {
        if (CsvLayout.isEvident(head, columns)) {
          yield CSV;
        }
        boolean plain = file.named() || extension.matches("|txt|text|md");
        if (!plain || head.startsWith("<?xml") || head.startsWith("{\\rtf")) {
          throw unknown();
        }
        yield TEXT;
      }
    };
  }

  static NotArticles unknown() {
    return new NotArticles("it is in no format that newsmill reads. " + FORMATS);
  }

  // Judged by several lines, since the first may be the broken one.
  private static boolean isLineByLine(String head, String extension) {
    List<String> lines =
        head.lines()
            .filter(line -> !Lines.isFiller(line))
            .limit(LINES_JUDGED)
            .map(String::stripTrailing)
            .toList();
    boolean namedSo = extension.matches("jsonl|ndjson");
    if (lines.size() == 1) {
      return lines.get(0).startsWith("{") && namedSo;
    }
    long objects =
        lines.stream().filter(line -> line.startsWith("{") && line.endsWith("}")).count();
    return objects > 0
        && (2 * objects >= lines.size() || namedSo)
        && !lines.get(0).startsWith("[")
        && !lines.get(0).endsWith("[");
  }
}
