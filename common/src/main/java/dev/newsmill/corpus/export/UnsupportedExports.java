package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.dates.DateParser;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Detects a multi-article export in an unsupported format, so that it is not read as one article.
 */
@Internal
public final class UnsupportedExports {
  private static final String EXPORT_AS_TABLE =
      "Export them as CSV or xlsx, or save each as a file of its own.";

  /** A line that a database writes once for each article, and advice for the user. */
  private record Signature(String database, Pattern line, String advice) {
    Signature(String database, String line, String advice) {
      this(database, Pattern.compile(line), advice);
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "ProQuest",
              "(?i)(?:ProQuest.{0,20}\\bID\\b|ID .{0,20}ProQuest|.{0,25}https?://\\S*proquest\\S*/docview/).*",
              "Export them as XLS and save that as xlsx, or save each as a file of its own."),
          new Signature(
              "Factiva",
              "\\p{L}+ \\p{Alnum}{8,10}(?:19|20)\\d{6}\\p{Alnum}{7,9}",
              "In Factiva choose Save, then Article Format, and save that page as HTML."),
          new Signature("Westlaw", ".{0,40}\\d{4} WLNR \\d+", EXPORT_AS_TABLE),
          new Signature(
              "NewsBank",
              "(?i).{0,40}https?://\\S*newsbank\\S*docref=.*|Record Number: \\w+",
              EXPORT_AS_TABLE),
          new Signature("Genios or WISO", "Dokumentnummer: \\S+", EXPORT_AS_TABLE),
          new Signature("EBSCO", "Record: \\d+|Accession Number:.*", EXPORT_AS_TABLE),
          new Signature("Web of Science", "UT WOS:\\w+", EXPORT_AS_TABLE),
          new Signature("a TREC collection", "<DOCNO>.*", EXPORT_AS_TABLE),
          new Signature("an IRaMuTeQ corpus", "\\*{4} \\*\\w.*", EXPORT_AS_TABLE),
          new Signature("Gale", "Gale Document Number:.*", EXPORT_AS_TABLE),
          new Signature("Europresse", "(?:\\S+ )?news·\\d{8}·.*", EXPORT_AS_TABLE),
          new Signature("a RIS export", "TY {1,2}- [A-Z]{3,7}", EXPORT_AS_TABLE),
          new Signature(
              "Nexis or a like database",
              "(?i)(?:load-date: .{8,30}|length: [\\d,]+ words|end of document)",
              "Download them from Nexis as Word (DOCX), with the full text."),
          new Signature(
              "a database",
              "(?i)(?:article|document|record) \\d+ of \\d+|\\d+ of \\d+ (?:document|article|record)s",
              EXPORT_AS_TABLE));

  private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
  private static final Pattern COVER_SHEET = Pattern.compile("Job Number: \\d+|Client/Matter:.*");

  /** A series of records begins near the top; a list of events in an article seldom does. */
  private static final int TOP_LINES = 12;

  private static final int MIN_PROSE_LENGTH = 100;

  private UnsupportedExports() {}

  /** Why these paragraphs are not one article, as a clause followed by advice. */
  public static Optional<String> problem(List<DocumentParagraph> paragraphs) {
    List<String> lines =
        paragraphs.stream()
            .flatMap(paragraph -> paragraph.text().lines())
            .map(line -> StringUtils.left(line, 400).replace('\u00a0', ' ').strip())
            .filter(line -> !line.isEmpty())
            .toList();
    // By the label, as one article may have each of a signature's lines once.
    Set<String> labels = new HashSet<>();
    List<String> repeated = lines.stream().filter(line -> !labels.add(label(line))).toList();
    for (Signature signature : SIGNATURES) {
      if (repeated.stream().anyMatch(signature.line().asMatchPredicate())) {
        return Optional.of(
            manyArticlesMessage(
                "from " + signature.database() + ", in a form that newsmill does not read",
                signature.advice()));
      }
    }
    if (lines.stream().limit(TOP_LINES).filter(COVER_SHEET.asMatchPredicate()).count() >= 2) {
      return Optional.of(
          "it is a Nexis list of documents, without their text. Download the full documents.");
    }
    long rules =
        lines.stream()
            .filter(line -> line.length() >= 10 && StringUtils.containsOnly(line, "-=_*#~"))
            .count();
    if (rules >= 2 && datedParts(lines) >= Math.max(3, rules)) {
      return Optional.of(
          manyArticlesMessage(
              "with dates and rules between them, in a form that newsmill does not read",
              EXPORT_AS_TABLE));
    }
    return repeatsLabels(lines)
        ? Optional.of(
            manyArticlesMessage(
                "as labelled records, in a form that newsmill does not read", EXPORT_AS_TABLE))
        : Optional.empty();
  }

  /** Whether it may be several articles, although a diary or a timeline looks the same. */
  public static boolean mayHoldSeveral(List<DocumentParagraph> paragraphs) {
    return datedParts(paragraphs.stream().map(it -> it.text().strip()).toList()) >= 3;
  }

  /** How many times a line with a date, perhaps after an outlet's name, leads to running text. */
  private static int datedParts(List<String> lines) {
    if (lines.stream().filter(line -> line.length() >= MIN_PROSE_LENGTH).count() < 3) {
      return 0;
    }
    int parts = 0;
    boolean dated = false;
    for (String line : lines) {
      if (line.length() >= MIN_PROSE_LENGTH) {
        parts += dated ? 1 : 0;
        dated = false;
      } else if (YEAR.matcher(line).find()) {
        dated |=
            DateParser.isOnlyADate(line)
                || DateParser.isOnlyADate(line.replaceFirst("^\\D*[,|-] ", ""));
      }
    }
    return parts;
  }

  private static String label(String line) {
    int end = StringUtils.indexOfAny(line, ":_0123456789");
    return end < 0 ? line : line.substring(0, end);
  }

  private static String manyArticlesMessage(String form, String advice) {
    return "it holds many articles %s. %s".formatted(form, advice);
  }

  /** As in "Title: …" and "Date: …", again and again. */
  private static boolean repeatsLabels(List<String> lines) {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      int colon = lines.get(i).indexOf(':');
      String label = colon > 0 && colon < 25 ? lines.get(i).substring(0, colon) : "";
      if (i < TOP_LINES || counts.containsKey(label)) {
        counts.merge(label, 1, Integer::sum);
      }
    }
    counts.values().removeIf(count -> count < 3);
    Set<Field> fields = Columns.USUAL.fieldsIn(counts.keySet());
    // Titles and authors alone may be a list of books.
    return fields.contains(Field.BODY)
        ? fields.size() > 1
        : fields.contains(Field.TITLE)
            && !Collections.disjoint(fields, Set.of(Field.PUBLISHED, Field.SOURCE, Field.URL));
  }
}
