package dev.newsmill.corpus;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.TermFilter;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How to read the articles of an analysis. Loading this needs neither Spark nor Hadoop.
 *
 * @param dateFormat empty if none was given
 * @param splitSize the most bytes for one task, where files can be split
 */
public record CorpusSettings(
    ReadOptions options,
    String dateFormat,
    long splitSize,
    @Internal LanguageFilter languages,
    @Internal TermFilter matching)
    implements Serializable {
  public static final List<Flag> FLAGS =
      List.of(
          new Flag(
              "column",
              "FIELD=NAME",
              "The column that holds a field, by name or position: body=story, body=3."),
          new Flag("table", "NAME", "The table of a SQLite file, or the sheet of a workbook."),
          new Flag(
              "date-format", "FORMAT", "dmy or mdy for 03/04/2026, or a pattern such as yy.MM.dd."),
          new Flag("encoding", "NAME", "For text that is in neither Unicode nor windows-1252."),
          new Flag("article-per-line", "", "Take each line of a text file as an article."),
          new Flag("only-language", "CODE", "Keep only the articles in this language, such as de."),
          new Flag(
              "matching",
              "TERM,...",
              "Keep only the articles with one of these terms, such as \"oil,crude price*\". Given several times, all must hold."),
          new Flag(
              "match", "HOW", "How terms are found: word, or substring to match inside words."),
          new Flag(
              "all-kinds", "", "Keep the listings and other pages among warc-counter's articles."));

  public CorpusSettings(ReadOptions options, String dateFormat, long splitSize) {
    this(options, dateFormat, splitSize, LanguageFilter.ALL, TermFilter.ALL);
  }

  public static CorpusSettings read(Settings settings) {
    if (settings.texts("input").isEmpty()) {
      throw new UserError("No input was named. Add --input PATH.");
    }
    return new CorpusSettings(
        new ReadOptions(
            columns(settings),
            settings.text("table").orElse(""),
            checked(
                settings,
                "encoding",
                Charset::forName,
                "Use a name such as windows-1251, ISO-8859-2 or Shift_JIS."),
            settings.isOn("article-per-line"),
            settings.isOn("all-kinds")),
        checked(
            settings,
            "date-format",
            DateParser::new,
            "Use dmy, mdy, or a pattern with day, month and year, such as dd/MM/yyyy or %d/%m/%Y."),
        settings.size("split-size", "1KiB", "1GiB"),
        LanguageFilter.read(settings),
        TermFilter.read(settings));
  }

  private static Columns columns(Settings settings) {
    Map<String, Field> fields = new LinkedHashMap<>();
    Stream.of(Field.values()).forEach(field -> fields.put(field.label(), field));
    Map<Field, List<String>> chosen = new EnumMap<>(Field.class);
    for (String choice : settings.texts("column")) {
      Field field =
          fields.get(StringUtils.substringBefore(choice, '=').strip().toLowerCase(Locale.ROOT));
      if (field == null || !choice.contains("=")) {
        throw new UserError(
            "Cannot use --column %s. Write FIELD=NAME or FIELD=POSITION, where FIELD is one of %s."
                .formatted(choice, String.join(", ", fields.keySet())));
      }
      List<String> names = chosen.computeIfAbsent(field, key -> new ArrayList<>());
      String name = StringUtils.substringAfter(choice, '=').strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return new Columns(chosen);
  }

  private static String checked(
      Settings settings, String key, Consumer<String> check, String cure) {
    try {
      settings.text(key).ifPresent(check);
      return settings.text(key).orElse("");
    } catch (IllegalArgumentException e) {
      throw settings.invalid(key, cure);
    }
  }
}
