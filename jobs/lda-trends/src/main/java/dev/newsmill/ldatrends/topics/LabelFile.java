package dev.newsmill.ldatrends.topics;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.format.SideTables;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.table.CsvRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/**
 * The user's own labels, from a CSV file with the columns "topic" and "label".
 *
 * @param shares those of an edited topics.csv, by which another model's file can be told
 */
@Internal
public record LabelFile(String name, Map<Integer, String> labels, Map<Integer, Double> shares) {
  public static final LabelFile NONE = new LabelFile("", Map.of(), Map.of());

  /** What rounding to whole percents can change. */
  private static final double SHARE_TOLERANCE = 0.0051;

  public static LabelFile read(String file, ComputeContext context) throws IOException {
    return parse(file, SideTables.text(file, context.storage(), context::warn));
  }

  static LabelFile parse(String name, String text) {
    for (char separator : ",;\t|".toCharArray()) {
      List<CsvRecord> records = records(name, text, separator);
      for (int at = 0; at < records.size(); at++) {
        List<String> header =
            records.get(at).getFields().stream()
                .map(it -> Cells.tidy(it).toLowerCase(Locale.ROOT))
                .toList();
        if (header.contains("topic") && header.contains("label")) {
          return read(name, header, records.subList(at + 1, records.size()), separator);
        }
      }
    }
    throw new UserError(
        "%s has no columns topic and label. Give --labels an edited topics.csv, or a CSV file that begins with topic,label."
            .formatted(name));
  }

  public void requireTopics(int topicCount) {
    for (int topic : labels.keySet()) {
      if (topic < 0 || topic >= topicCount) {
        throw new UserError(
            "There is a label for topic %s in %s, but the topics are 0 to %s. Correct it, or use the model that it is for."
                .formatted(topic, name, topicCount - 1));
      }
    }
  }

  /** The model with these labels, and its own for the other topics. */
  public TopicModel applyTo(TopicModel model) {
    if (labels.isEmpty()) {
      return model;
    }
    requireTopics(model.topicCount());
    List<String> all = new ArrayList<>(TopicLabels.of(model));
    labels.forEach(all::set);
    return model.withLabels(all);
  }

  /** False if the file has shares, and they are not those of these topics. */
  public boolean agreesWith(Mix found) {
    return labels.keySet().stream()
        .allMatch(
            topic ->
                Math.abs(shares.getOrDefault(topic, found.weight(topic)) - found.weight(topic))
                    <= SHARE_TOLERANCE);
  }

  private static List<CsvRecord> records(String name, String text, char separator) {
    try {
      return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream().toList();
    } catch (CsvParseException e) {
      throw new UserError(
          "Cannot read %s as CSV. Check that it is the right file.".formatted(name), e);
    }
  }

  private static LabelFile read(
      String name, List<String> header, List<CsvRecord> records, char separator) {
    Map<Integer, String> labels = new TreeMap<>();
    Map<Integer, Double> shares = new TreeMap<>();
    for (CsvRecord record : records) {
      List<String> cells = record.getFields().stream().map(Cells::tidy).toList();
      Function<String, String> cell =
          column ->
              header.contains(column) && header.indexOf(column) < cells.size()
                  ? cells.get(header.indexOf(column))
                  : "";
      Function<String, UserError> mistake =
          cause ->
              new UserError(
                  "Cannot read line %s of %s: %s."
                      .formatted(record.getStartingLineNumber(), name, cause));
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (cells.stream().skip(header.size()).anyMatch(it -> !it.isEmpty())) {
        throw mistake.apply(
            "it has more fields than the header. Put a label with a %s in quotes"
                .formatted(separator));
      }
      if (!cell.apply("topic").matches("\\d{1,9}(?:[.,]0+)?")) {
        throw mistake.apply("its topic is no number. Number the topics from 0, as in topics.csv");
      }
      if (cell.apply("label").matches("(?s).*\n\"?\\d+\"?[,;\t|].*")) {
        throw mistake.apply("its label runs into the next row. Close its quotes");
      }
      int topic = Integer.parseInt(cell.apply("topic").replaceFirst("[.,].*", ""));
      String label = StringUtils.normalizeSpace(CsvRows.unescaped(cell.apply("label")));
      if (!label.isEmpty() && !label.equals(labels.computeIfAbsent(topic, key -> label))) {
        throw mistake.apply("topic %s has another label already. Remove one".formatted(topic));
      }
      share(cell.apply("share")).ifPresent(share -> shares.put(topic, share));
    }
    if (labels.isEmpty()) {
      throw new UserError("%s has no label. Add a row such as 0,Energy.".formatted(name));
    }
    return new LabelFile(name, labels, shares);
  }

  // A spreadsheet may have rounded it, or given it a decimal comma or a percent sign.
  private static Optional<Double> share(String cell) {
    String plain = StringUtils.deleteWhitespace(cell).replace(',', '.');
    if (plain.matches("\\d+(?:\\.\\d+)?%")) {
      return Optional.of(Double.parseDouble(StringUtils.chop(plain)) / 100);
    }
    return plain.matches("0\\.\\d{2,}") ? Optional.of(Double.valueOf(plain)) : Optional.empty();
  }
}
