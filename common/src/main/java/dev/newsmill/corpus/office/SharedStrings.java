package dev.newsmill.corpus.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.corpus.archive.SpillFile;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts of a workbook, which its cells name by number. They are most of a workbook of articles,
 * so they are parsed only as far as they are asked for, and kept on local disk.
 */
final class SharedStrings implements Closeable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XmlPart xml;
  private final SpillFile texts = new SpillFile();
  private final LongArrayList ends = LongArrayList.from(0);

  SharedStrings(XmlPart xml) throws IOException {
    this.xml = xml;
  }

  /** The text of the string item at the cursor: its runs, without their phonetic guides. */
  static String item(XmlPart xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.tag().equals("t")) {
        xml.appendText(text);
      } else if (xml.tag().equals("rPh")) {
        xml.skip();
      }
    }
    return unescaped(text.toString());
  }

  /** Excel writes a character that XML forbids, and a carriage return, as in _x000D_. */
  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  String get(int index) throws IOException {
    while (index >= ends.size() - 1 || index < 0) {
      if (index < 0 || !xml.next("si")) {
        throw xml.damaged(null);
      }
      texts.append(new ByteArrayInputStream(item(xml).getBytes(UTF_8)));
      ends.add(texts.size());
    }
    long from = ends.get(index);
    long to = ends.get(index + 1);
    return new String(texts.read(from, to).readNBytes((int) (to - from)), UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (texts) {
      xml.close();
    }
  }
}
