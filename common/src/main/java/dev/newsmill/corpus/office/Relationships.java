package dev.newsmill.corpus.office;

import dev.newsmill.corpus.archive.ZipArchive;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;

/** Where a part of an office file finds its others. Writers name and place them as they like. */
final class Relationships {
  private final Map<String, String> byId = new HashMap<>();
  private final Map<String, String> byType = new HashMap<>();

  /** An empty {@code part} stands for the whole file. */
  Relationships(ZipArchive zip, String part) throws IOException {
    String folder = FilenameUtils.getPath(part);
    String name = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
    if (zip.find(name).isEmpty()) {
      return;
    }
    try (XmlPart xml = new XmlPart(zip, name)) {
      while (xml.next("Relationship")) {
        String target = xml.attribute("Target");
        String path =
            StringUtils.defaultString(
                FilenameUtils.normalize(
                    target.startsWith("/") ? target.substring(1) : folder + target, true));
        byId.put(xml.attribute("Id"), path);
        byType.put(StringUtils.substringAfterLast(xml.attribute("Type"), '/'), path);
      }
    }
  }

  String withId(String id) {
    return byId.getOrDefault(id, id);
  }

  Optional<String> ofType(String type) {
    return Optional.ofNullable(byType.get(type));
  }
}
