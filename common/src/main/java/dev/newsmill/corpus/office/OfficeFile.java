package dev.newsmill.corpus.office;

import dev.newsmill.Internal;
import dev.newsmill.corpus.archive.ZipArchive;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A zip archive that is an Office Open XML file.
 *
 * @param kind the root element of its main part, such as workbook or document; empty if not XML
 */
@Internal
public record OfficeFile(ZipArchive zip, String mainPart, String kind) {
  /** Empty for any other archive. */
  public static Optional<OfficeFile> of(ZipArchive zip) throws IOException {
    Optional<String> main =
        new Relationships(zip, "")
            .ofType("officeDocument")
            .or(
                () ->
                    Stream.of("word/document.xml", "xl/workbook.xml")
                        .filter(usual -> zip.find(usual).isPresent())
                        .findFirst());
    if (main.isEmpty() || !main.get().endsWith(".xml")) {
      return main.map(part -> new OfficeFile(zip, part, ""));
    }
    try (XmlPart xml = new XmlPart(zip, main.get())) {
      return Optional.of(new OfficeFile(zip, main.get(), xml.nextWithin(0) ? xml.tag() : ""));
    }
  }
}
