package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.corpus.archive.TarArchive;
import dev.newsmill.corpus.archive.ZipArchive;
import dev.newsmill.corpus.office.OfficeFile;
import dev.newsmill.html.FeedXml;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The file formats, detected by content first and by extension second. */
enum FileFormat {
  CSV("CSV"),
  JSON("JSON"),
  JSON_LINES("JSON Lines"),
  PARQUET("Parquet"),
  SQLITE("SQLite"),
  WORKBOOK("xlsx"),
  WORD("DOCX"),
  FEED("RSS or Atom"),
  PAGE("HTML"),
  TEXT("text"),
  ZIP("zip"),
  TAR("tar");

  private static final String FORMATS =
      "Give CSV, xlsx, JSON, Parquet, SQLite, text, DOCX, HTML, RSS or Atom files.";
  private static final int LINES_SAMPLED = 10;
  private static final Pattern JSON_START =
      Pattern.compile("(?:\\s|//.*+|/\\*[^/]*+/){0,200}+(?:\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
  private static final Pattern PAGE_TAG =
      Pattern.compile("(?i)<(?:!doctype html|html|head|body)[\\s>]");

  private final String label;

  FileFormat(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** The format that a file's first bytes announce, if it is not one of text. */
  static Optional<FileFormat> ofBinary(byte[] head, String extension) throws NotArticles {
    String start = new String(head, 0, Math.min(head.length, 16), ISO_8859_1);
    if (start.startsWith("PAR1")) {
      return Optional.of(PARQUET);
    }
    if (start.equals("SQLite format 3\0")) {
      return Optional.of(SQLITE);
    }
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return Optional.of(ZIP);
    }
    if (TarArchive.hasSignature(head)) {
      return Optional.of(TAR);
    }
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw extension.matches("xlsx|xlsm|docx")
          ? new NotArticles(
              "it has a password, or is in the form of Office 2003. Save it as xlsx or DOCX, with no password.")
          : otherOffice(extension.equals("xls"));
    }
    if (start.startsWith("{\\rtf")) {
      throw new NotArticles(
          "it is RTF, which may hold many articles. Download them from Nexis as Word (DOCX) or from Factiva as HTML, or save this file as DOCX.");
    }
    String opening = new String(head, 0, Math.min(head.length, 1000), ISO_8859_1);
    if (opening.contains("MIME-Version:") && opening.contains("multipart/related")) {
      throw new NotArticles("it is a page saved as a single file (MHTML). Save it as HTML only.");
    }
    if (start.startsWith("%PDF")) {
      throw new NotArticles("it is a PDF. Turn it into text first, as pdftotext does.");
    }
    if (start.startsWith("WARC/")) {
      throw new NotArticles(
          "it is a web archive. Run warc-counter --extract-articles on it first.");
    }
    return Optional.empty();
  }

  static FileFormat ofZip(ZipArchive zip, Optional<OfficeFile> office, String extension)
      throws NotArticles {
    String kind = office.map(OfficeFile::kind).orElse("");
    if (kind.equals("workbook") || kind.equals("document")) {
      return kind.equals("workbook") ? WORKBOOK : WORD;
    }
    if (office.isPresent()
        || zip.find("mimetype").isPresent()
        || extension.matches("numbers|pages")) {
      throw otherOffice(extension.matches("ods|xlsb|numbers"));
    }
    return ZIP;
  }

  private static NotArticles otherOffice(boolean spreadsheet) {
    return new NotArticles(
        spreadsheet
            ? "it is a spreadsheet of a kind that newsmill does not read. Save it as xlsx."
            : "it is an office file of a kind that newsmill does not read. Save it as DOCX or xlsx.");
  }

  static FileFormat ofText(String head, SourceFile file, ReadOptions options) throws NotArticles {
    String extension = file.extension();
    if (isLineByLine(head, extension)) {
      return JSON_LINES;
    }
    if (JSON_START.matcher(head).lookingAt()) {
      return JSON;
    }
    boolean markup = head.stripLeading().startsWith("<") && !head.contains("<DOCNO>");
    if (markup && FeedXml.root(head).filter(root -> FeedXml.isFeed(root.group(1))).isPresent()) {
      return FEED;
    }
    if (markup && PAGE_TAG.matcher(head).find()) {
      return PAGE;
    }
    return switch (extension) {
      case "csv", "tsv", "tab", "psv" -> CSV;
      case "json" -> JSON;
      case "jsonl", "ndjson" -> JSON_LINES;
      case "html", "htm", "xhtml" -> PAGE;
      case "parquet", "sqlite", "sqlite3", "db", "xlsx", "docx", "zip", "tar", "tgz" ->
          throw new NotArticles(
              "it does not begin as a ." + extension + " file does. Export it again.");
      default -> {
        boolean plain = file.named() || extension.matches("|txt|text|md");
        if (CsvLayout.isEvident(head, options.columns())
            || (plain && !options.articlePerLine() && CsvLayout.isEvidentByShape(head))) {
          yield CSV;
        }
        if (!plain || head.startsWith("<?xml")) {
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
            .filter(line -> !LineReader.isBlankOrFence(line))
            .limit(LINES_SAMPLED)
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
