package dev.newsmill.corpus.office;

import dev.newsmill.corpus.archive.Archive;
import dev.newsmill.corpus.archive.UnreadableContentException;
import dev.newsmill.corpus.archive.ZipArchive;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A cursor in one XML file of a workbook or Word document. Namespaces play no part. */
final class XmlPart implements Closeable {
  private static final int MAX_TEXT = 16_000_000;
  private static final int MAX_DEPTH = 1000;

  private final String name;
  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(ZipArchive zip, String name) throws IOException {
    this.name = name;
    Archive.Entry entry = zip.find(name).orElseThrow(() -> damaged(null));
    in = entry.open().orElseThrow(() -> damaged(null));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD, these would only count each &amp; of a large sheet.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Of the element at the cursor; the root's is 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next start tag within the element at {@code parentDepth}; false at its end. */
  boolean nextWithin(int parentDepth) throws IOException {
    while (depth >= parentDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element with this name, anywhere. */
  boolean next(String element) throws IOException {
    while (nextWithin(0)) {
      if (tag().equals(element)) {
        return true;
      }
    }
    return false;
  }

  String tag() {
    return xml.getLocalName();
  }

  /** Empty if there is none. */
  String attribute(String attribute) {
    return StringUtils.defaultString(xml.getAttributeValue(null, attribute));
  }

  /** Adds all the text in the element at the cursor, and moves to its end. */
  void appendText(StringBuilder text) throws IOException {
    for (int own = depth; depth >= own; ) {
      advance();
      if (xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_TEXT) {
        throw new UnreadableContentException(
            "a cell or paragraph is longer than 16 million characters. Split it.");
      }
    }
  }

  /** Moves to the end of the element at the cursor. */
  void skip() throws IOException {
    for (int own = depth; depth >= own; ) {
      advance();
    }
  }

  IOException damaged(@Nullable Exception cause) {
    return new UnreadableContentException(
        "its part %s is missing or damaged. Save or download it again.".formatted(name), cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int advance() throws IOException {
    try {
      int event = xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new UnreadableContentException(
            "its XML is nested over 1,000 levels deep. Save it again.");
      }
      return event;
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof IOException cause
              && !(cause instanceof CharConversionException)
          ? cause
          : damaged(e);
    }
  }
}
