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

/** Tells a file of many articles in a form that cannot be read, so that it is not taken for one. */
@Internal
public final class UnknownExports {
  private static final String TABLE =
      "Export them as CSV or xlsx, or save each as a file of its own.";

  /** A line that a database writes once for each article, and the way out. */
  private record Sign(String database, Pattern line, String cure) {
    Sign(String database, String line, String cure) {
      this(database, Pattern.compile(line), cure);
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "ProQuest",
              "(?i)(?:ProQuest.{0,20}\\bID\\b|ID .{0,20}ProQuest|.{0,25}https?://\\S*proquest\\S*/docview/).*",
              "Export them as XLS and save that as xlsx, or save each as a file of its own."),
          new Sign(
              "Factiva",
              "\\p{L}+ \\p{Alnum}{8,10}(?:19|20)\\d{6}\\p{Alnum}{7,9}",
              "In Factiva choose Save, then Article Format, and save that page as HTML."),
          new Sign("Westlaw", ".{0,40}\\d{4} WLNR \\d+", TABLE),
          new Sign(
              "NewsBank",
              "(?i).{0,40}https?://\\S*newsbank\\S*docref=.*|Record Number: \\w+",
              TABLE),
          new Sign("Genios or WISO", "Dokumentnummer: \\S+", TABLE),
          new Sign("EBSCO", "Record: \\d+|Accession Number:.*", TABLE),
          new Sign("Web of Science", "UT WOS:\\w+", TABLE),
          new Sign("a TREC collection", "<DOCNO>.*", TABLE),
          new Sign("an IRaMuTeQ corpus", "\\*{4} \\*\\w.*", TABLE),
          new Sign("Gale", "Gale Document Number:.*", TABLE),
          new Sign("Europresse", "(?:\\S+ )?news·\\d{8}·.*", TABLE),
          new Sign("a RIS export", "TY {1,2}- [A-Z]{3,7}", TABLE),
          new Sign(
              "Nexis or a like database",
              "(?i)(?:load-date: .{8,30}|length: [\\d,]+ words|end of document)",
              "Download them from Nexis as Word (DOCX), with the full text."),
          new Sign(
              "a database",
              "(?i)(?:article|document|record) \\d+ of \\d+|\\d+ of \\d+ (?:document|article|record)s",
              TABLE));

  private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
  private static final Pattern COVER_SHEET = Pattern.compile("Job Number: \\d+|Client/Matter:.*");

  /** A series of records begins near the top; a list of events in an article seldom does. */
  private static final int TOP = 12;

  private static final int RUNNING_TEXT = 100;

  private UnknownExports() {}

  /** Why these paragraphs are not one article, as a clause and a cure. */
  public static Optional<String> complaint(List<Paragraph> paragraphs) {
    List<String> lines =
        paragraphs.stream()
            .flatMap(paragraph -> paragraph.text().lines())
            .map(line -> StringUtils.left(line, 400).replace('\u00a0', ' ').strip())
            .filter(line -> !line.isEmpty())
            .toList();
    // By the label, as one article may have each of a sign's lines once.
    Set<String> labels = new HashSet<>();
    List<String> repeated = lines.stream().filter(line -> !labels.add(label(line))).toList();
    for (Sign sign : SIGNS) {
      if (repeated.stream().anyMatch(sign.line().asMatchPredicate())) {
        return Optional.of(
            many(
                "from " + sign.database() + ", in a form that newsmill does not read",
                sign.cure()));
      }
    }
    if (lines.stream().limit(TOP).filter(COVER_SHEET.asMatchPredicate()).count() >= 2) {
      return Optional.of(
          "it is a Nexis list of documents, without their text. Download the full documents.");
    }
    long rules =
        lines.stream()
            .filter(line -> line.length() >= 10 && StringUtils.containsOnly(line, "-=_*#~"))
            .count();
    if (rules >= 2 && datedParts(lines) >= Math.max(3, rules)) {
      return Optional.of(
          many("with dates and rules between them, in a form that newsmill does not read", TABLE));
    }
    return repeatsLabels(lines)
        ? Optional.of(many("as labelled records, in a form that newsmill does not read", TABLE))
        : Optional.empty();
  }

  /** Whether it may be several articles, although a diary or a timeline looks the same. */
  public static boolean mayHoldSeveral(List<Paragraph> paragraphs) {
    return datedParts(paragraphs.stream().map(it -> it.text().strip()).toList()) >= 3;
  }

  /** How many times a line with a date, perhaps after an outlet's name, leads to running text. */
  private static int datedParts(List<String> lines) {
    if (lines.stream().filter(line -> line.length() >= RUNNING_TEXT).count() < 3) {
      return 0;
    }
    int parts = 0;
    boolean dated = false;
    for (String line : lines) {
      if (line.length() >= RUNNING_TEXT) {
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

  private static String many(String form, String cure) {
    return "it holds many articles %s. %s".formatted(form, cure);
  }

  /** As in "Title: …" and "Date: …", again and again. */
  private static boolean repeatsLabels(List<String> lines) {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      int colon = lines.get(i).indexOf(':');
      String label = colon > 0 && colon < 25 ? lines.get(i).substring(0, colon) : "";
      if (i < TOP || counts.containsKey(label)) {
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
