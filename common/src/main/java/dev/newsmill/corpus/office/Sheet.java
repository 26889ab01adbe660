package dev.newsmill.corpus.office;

import dev.newsmill.Internal;
import dev.newsmill.corpus.archive.UnreadableContentException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, with each cell as text. A formula gives its last saved result. */
@Internal
public final class Sheet implements Closeable {
  private static final int MAX_COLUMNS = 16_384;
  private static final int MAX_ROW_LENGTH = 16_000_000;

  /**
   * A row with something in it.
   *
   * @param number as the spreadsheet shows it
   * @param cells from column A to the last one that is filled
   */
  public record SheetRow(long number, List<String> cells) {}

  private final XmlPart xml;
  private final @Nullable SharedStrings strings;
  private final NumberStyles styles;
  private long number;

  Sheet(XmlPart xml, @Nullable SharedStrings strings, NumberStyles styles) {
    this.xml = xml;
    this.strings = strings;
    this.styles = styles;
  }

  public @Nullable SheetRow next() throws IOException {
    while (xml.next("row")) {
      number = NumberUtils.toLong(xml.attribute("r"), number + 1);
      List<String> cells = cells();
      if (!cells.isEmpty()) {
        return new SheetRow(number, cells);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private List<String> cells() throws IOException {
    List<String> cells = new ArrayList<>();
    int column = -1;
    long length = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (!xml.tag().equals("c")) {
        continue;
      }
      column = column(xml.attribute("r"), column + 1);
      String value = value();
      length += value.length();
      if (length > MAX_ROW_LENGTH) {
        throw new UnreadableContentException(
            "its row %s is longer than 16 million characters. Split it.".formatted(number));
      }
      if (!value.isBlank()) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, value);
      }
    }
    return cells;
  }

  /** From 0, for a reference such as AB12. A cell without one is the {@code next}. */
  private int column(String reference, int next) throws IOException {
    int letters = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      letters = 26 * letters + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    int column = letters == 0 ? next : letters - 1;
    if (column >= MAX_COLUMNS) {
      throw xml.damaged(null);
    }
    return column;
  }

  private String value() throws IOException {
    String type = xml.attribute("t");
    int style = NumberUtils.toInt(xml.attribute("s"));
    StringBuilder stored = new StringBuilder();
    String inline = null;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.tag().equals("v")) {
        xml.appendText(stored);
      } else if (xml.tag().equals("is")) {
        inline = SharedStrings.item(xml);
      }
    }
    String value = stored.toString();
    if (inline != null || value.isEmpty()) {
      return StringUtils.defaultString(inline);
    }
    return switch (type) {
      case "s" -> {
        if (strings == null) {
          throw xml.damaged(null);
        }
        yield strings.get(NumberUtils.toInt(value.strip(), -1));
      }
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "e" -> "";
      case "", "n" -> styles.format(value.strip(), style);
      default -> SharedStrings.unescaped(value);
    };
  }
}
