package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document, a paragraph at a time. */
@Internal
public interface Paragraphs {
  /** Null after the last one. */
  @Nullable Paragraph next() throws IOException;

  static Paragraphs of(List<Paragraph> list) {
    Iterator<Paragraph> rest = list.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  /** These, and then {@code more}. */
  default Paragraphs followedBy(Paragraphs more) {
    return () -> {
      Paragraph own = next();
      return own != null ? own : more.next();
    };
  }
}
