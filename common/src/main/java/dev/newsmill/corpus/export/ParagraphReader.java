package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document, a paragraph at a time. */
@Internal
public interface ParagraphReader {
  /** Null after the last one. */
  @Nullable DocumentParagraph next() throws IOException;

  static ParagraphReader of(List<DocumentParagraph> list) {
    Iterator<DocumentParagraph> rest = list.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  /** These, and then {@code more}. */
  default ParagraphReader followedBy(ParagraphReader more) {
    return () -> {
      DocumentParagraph own = next();
      return own != null ? own : more.next();
    };
  }
}
