package dev.newsmill.feedcollector.sources;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.newsmill.Internal;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.http.XmlLinks;
import dev.newsmill.report.Numbers;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Reads the file of --sources: a URL a line, CSV or OPML. */
@Internal
public final class SourceList {
  private static final String SEPARATORS = ",;\t|";
  private static final int MAX_EXAMPLES = 5;
  private static final Pattern FEED_COLUMN = Pattern.compile("feed(?!back)|rss|atom|xml|sitemap");
  private static final List<Pattern> SITE_COLUMNS =
      Stream.of(
              "(?:site|seite|sitio|sito|web|home|homepage|html)(?:url|link)?s?$",
              "^(?:url|link|address)s?$",
              "domain|^source$")
          .map(Pattern::compile)
          .toList();

  /** A URL may hold a separator, in its query or among numbers, as in /0,,12,00.xml. */
  private static final Pattern ONE_URL =
      Pattern.compile(
          "https?://[^\\s,;|/?]++(?!.*://)(?:[^\\s,;|?]|[,;](?=[\\d,]))*+(?:\\?\\S*+)?");

  private static final Pattern BETWEEN_URLS = Pattern.compile("(?:[,;|]\\s*|\\s+)(?=https?://)");

  private record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column).strip() : "";
    }

    /** A cell may have several addresses, or words after its one. */
    Stream<URI> urls(int column) {
      return BETWEEN_URLS
          .splitAsStream(cell(column))
          .map(text -> text.contains("://") ? StringUtils.substringBefore(text, ' ') : text)
          .flatMap(text -> Links.ofTyped(text).stream());
    }

    Optional<URI> url(int column) {
      return urls(column).findFirst();
    }

    boolean hasUrl() {
      return IntStream.range(0, cells.size()).anyMatch(column -> url(column).isPresent());
    }
  }

  private final String file;
  private final Consumer<String> warnings;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> unusable = new ArrayList<>();

  private SourceList(String file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  public static List<Source> read(String text, String file, Consumer<String> warnings) {
    SourceList list = new SourceList(file, warnings);
    if (text.stripLeading().startsWith("<")) {
      list.readOpml(text);
    } else {
      list.readTable(text);
    }
    if (list.sources.isEmpty()) {
      throw new UserError(
          "Found no web address in %s. Give a URL a line, a CSV file with a column site or feed, or an OPML file."
              .formatted(file));
    }
    if (!list.unusable.isEmpty()) {
      warnings.accept(
          "Left out %s of %s with no web address that can be used: %s."
              .formatted(
                  Numbers.count(list.unusable.size(), "source"),
                  file,
                  list.unusable.stream().limit(MAX_EXAMPLES).collect(Collectors.joining(", "))));
    }
    return list.sources;
  }

  private void readOpml(String text) {
    for (Element outline : XmlLinks.parse(text, "").select("outline")) {
      String site = StringUtils.firstNonBlank(outline.attr("htmlUrl"), outline.attr("url"));
      String feed = outline.attr("xmlUrl");
      if (site != null || !feed.isBlank()) {
        add(
            Optional.ofNullable(site).flatMap(Links::ofTyped),
            Links.ofTyped(feed).stream().toList(),
            shown(StringUtils.defaultIfBlank(feed, String.valueOf(site))));
      }
    }
  }

  private void readTable(String text) {
    List<Row> rows = rowsOf(text);
    int first = (int) rows.stream().takeWhile(row -> !row.hasUrl()).count();
    List<Row> data = rows.subList(first, rows.size());
    List<Integer> filled =
        IntStream.range(0, data.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .filter(column -> data.stream().anyMatch(row -> row.url(column).isPresent()))
            .boxed()
            .toList();
    for (int header = first - 1; header >= 0; header--) {
      Row names = rows.get(header);
      List<Integer> feeds = named(names, FEED_COLUMN, filled).toList();
      List<Integer> sites =
          SITE_COLUMNS.stream()
              .flatMap(name -> named(names, name, filled))
              .filter(column -> !feeds.contains(column))
              .toList();
      if (!feeds.isEmpty() || !sites.isEmpty()) {
        rows.subList(header + 1, rows.size()).forEach(row -> add(row, sites, feeds));
        return;
      }
    }
    readWithoutHeader(rows, first, filled);
  }

  /** A name such as Vox.com looks like an address too, so whole URLs choose the column. */
  private void readWithoutHeader(List<Row> rows, int first, List<Integer> filled) {
    List<Integer> whole =
        filled.stream()
            .filter(
                column ->
                    rows.stream()
                        .anyMatch(
                            row -> row.url(column).isPresent() && row.cell(column).contains("://")))
            .toList();
    List<Integer> used = (whole.isEmpty() ? filled : whole).stream().limit(1).toList();
    if (whole.size() > 1) {
      warnings.accept(
          "%s has web addresses in several columns, and only column %s was used. Name the columns site and feed in a first row."
              .formatted(file, used.get(0) + 1));
    }
    for (int i = 0; i < rows.size(); i++) {
      // Above the first address, words are a title. A mistyped address is not.
      if (i >= first || String.join("", rows.get(i).cells()).matches(".*\\w(?:\\.\\p{L}|:/).*")) {
        add(rows.get(i), used, List.of());
      }
    }
  }

  private void add(Row row, List<Integer> sites, List<Integer> feeds) {
    boolean isMistyped =
        feeds.stream()
            .anyMatch(column -> row.cell(column).contains(":/") && row.url(column).isEmpty());
    if (isMistyped && sites.stream().anyMatch(column -> row.url(column).isPresent())) {
      unusable.add("the feed in line " + row.line());
    }
    add(
        sites.stream().flatMap(column -> row.url(column).stream()).findFirst(),
        feeds.stream().flatMap(row::urls).toList(),
        "line " + row.line());
  }

  private void add(Optional<URI> site, List<URI> feeds, String place) {
    feeds.forEach(feed -> sources.add(new Source(site.orElse(feed), feed)));
    if (feeds.isEmpty()) {
      site.ifPresentOrElse(home -> sources.add(new Source(home, null)), () -> unusable.add(place));
    }
  }

  private static Stream<Integer> named(Row header, Pattern name, List<Integer> columns) {
    return columns.stream()
        .filter(column -> column < header.cells().size())
        .filter(
            column ->
                name.matcher(
                        header
                            .cells()
                            .get(column)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z]", ""))
                    .find());
  }

  private static List<Row> rowsOf(String text) {
    List<String> lines =
        text.lines()
            .map(line -> line.replace('\u00a0', ' '))
            .map(line -> line.matches("\\s*(?:#(?![,;\t])|sep=).*") ? "" : line)
            .toList();
    boolean isList =
        lines.stream()
                .map(SourceList::withoutRemark)
                .allMatch(
                    line ->
                        StringUtils.containsNone(line, SEPARATORS)
                            || ONE_URL.matcher(line).matches())
            && !text.contains("\"");
    List<Row> rows = new ArrayList<>();
    if (isList) {
      for (int i = 0; i < lines.size(); i++) {
        rows.add(new Row(i + 1, List.of(withoutRemark(lines.get(i)))));
      }
    } else {
      rows.addAll(
          SEPARATORS
              .chars()
              .mapToObj(separator -> cells(String.join("\n", lines), (char) separator))
              .max(Comparator.comparingLong(SourceList::evidence))
              .orElseThrow());
    }
    rows.removeIf(row -> row.cells().stream().allMatch(String::isBlank));
    return rows;
  }

  /** The right separator gives the most addresses, and then the most cells. */
  private static long evidence(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .mapToLong(
            cell -> !cell.strip().contains(" ") && Links.ofTyped(cell).isPresent() ? 1000 : 1)
        .sum();
  }

  private static List<Row> cells(String text, char separator) {
    return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream()
        .map((CsvRecord row) -> new Row(row.getStartingLineNumber(), row.getFields()))
        .toList();
  }

  private static String withoutRemark(String line) {
    return StringUtils.substringBefore(line.replace("\t#", " #"), " #").strip();
  }

  private static String shown(String text) {
    return Secrets.mask(StringUtils.abbreviate(text, 100));
  }
}
