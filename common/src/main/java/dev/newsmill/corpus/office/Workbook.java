package dev.newsmill.corpus.office;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.corpus.archive.ZipArchive;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An xlsx file, whose sheets are streamed. */
@Internal
public final class Workbook implements Closeable {
  private final ZipArchive zip;
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final NumberStyles styles;
  private final @Nullable SharedStrings strings;

  public Workbook(OfficeFile file) throws IOException {
    zip = file.zip();
    Relationships related = new Relationships(zip, file.mainPart());
    boolean from1904 = false;
    try (XmlPart xml = new XmlPart(zip, file.mainPart())) {
      while (xml.nextWithin(0)) {
        if (xml.tag().equals("workbookPr")) {
          from1904 |= xml.attribute("date1904").matches("1|true");
        } else if (xml.tag().equals("sheet")) {
          parts.put(xml.attribute("name"), related.withId(xml.attribute("id")));
          if (xml.attribute("state").matches("hidden|veryHidden")) {
            hidden.add(xml.attribute("name"));
          }
        }
      }
    }
    styles = new NumberStyles(from1904);
    Optional<String> stylesPart = related.ofType("styles").filter(this::has);
    if (stylesPart.isPresent()) {
      try (XmlPart xml = new XmlPart(zip, stylesPart.get())) {
        styles.read(xml);
      }
    }
    Optional<String> stringsPart = related.ofType("sharedStrings").filter(this::has);
    strings = stringsPart.isEmpty() ? null : new SharedStrings(new XmlPart(zip, stringsPart.get()));
  }

  public List<String> sheetNames() {
    return List.copyOf(parts.keySet());
  }

  public boolean isHidden(String sheet) {
    return hidden.contains(sheet);
  }

  public Sheet open(String sheet) throws IOException {
    return new Sheet(new XmlPart(zip, requireNonNull(parts.get(sheet))), strings, styles);
  }

  @Override
  public void close() throws IOException {
    if (strings != null) {
      strings.close();
    }
  }

  private boolean has(String part) {
    return zip.find(part).isPresent();
  }
}
