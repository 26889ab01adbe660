package dev.newsmill.corpus.office;

import dev.newsmill.Internal;
import dev.newsmill.corpus.export.DocumentParagraph;
import dev.newsmill.corpus.export.ParagraphReader;
import java.io.Closeable;
import java.io.IOException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The paragraphs of a docx file, without headers, footers, comments and deleted text. */
@Internal
public final class WordDocument implements ParagraphReader, Closeable {
  private final XmlPart xml;

  public WordDocument(OfficeFile file) throws IOException {
    xml = new XmlPart(file.zip(), file.mainPart());
  }

  @Override
  public @Nullable DocumentParagraph next() throws IOException {
    if (!xml.next("p")) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    boolean heading = false;
    boolean boldRun = false;
    boolean opensBold = false;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.tag()) {
        case "pStyle" -> heading = xml.attribute("val").matches("(?i)heading.*|title");
        case "r" -> boldRun = false;
        case "b" -> boldRun = !xml.attribute("val").matches("0|false|off");
        case "t" -> {
          opensBold = StringUtils.isBlank(text) ? boldRun : opensBold;
          xml.appendText(text);
        }
        case "br", "cr", "p" -> text.append('\n');
        case "tab" -> text.append('\t');
        case "noBreakHyphen" -> text.append('-');
        // Tab stops, tracked changes, and a text box's second copy for older programs.
        case "tabs", "del", "moveFrom", "rt", "Fallback" -> xml.skip();
        default -> {}
      }
    }
    return new DocumentParagraph(text.toString(), heading || opensBold);
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
