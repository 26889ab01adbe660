package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Consumer;

/** Reads a small table that the user has saved from a spreadsheet, in a reader's encodings. */
@Internal
public final class SideTables {
  private SideTables() {}

  public static String text(String file, Storage storage, Consumer<String> warnings)
      throws IOException {
    byte[] bytes = storage.readSideBytes(file);
    Encoding encoding = Encoding.of(bytes, "");
    try {
      encoding.requireReadable(bytes);
    } catch (NotArticles e) {
      throw new UserError(
          "Cannot read %s: it is no text in UTF-8. Save it again as CSV in UTF-8.".formatted(file),
          e);
    }
    StringWriter text = new StringWriter();
    try (DecodingReader reader =
        new DecodingReader(
            new ByteArrayInputStream(bytes, encoding.markLength(), bytes.length),
            encoding.charset())) {
      reader.transferTo(text);
      if (reader.hasGuessed()) {
        warnings.accept(
            "%s was read as windows-1252. If letters look wrong, save it again as UTF-8."
                .formatted(file));
      }
    }
    return text.toString();
  }
}
