package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.export.DocumentParagraph;
import dev.newsmill.corpus.export.NexisClassic;
import dev.newsmill.corpus.export.NexisUni;
import dev.newsmill.corpus.export.ParagraphReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The articles of a Nexis export that is a text file or a Word document. */
final class NexisText implements Rows {
  /** A cover sheet for 500 articles, and a very long first one, have fewer paragraphs. */
  private static final int MAX_SEARCHED = 30_000;

  private static final int MAX_TRIES = 20;

  private final ParagraphReader source;

  /** What ends each article of Nexis Uni; empty for classic Nexis, which numbers them. */
  private final String end;

  private final boolean wrapped;
  private boolean begun;

  private NexisText(ParagraphReader source, String end, boolean wrapped) {
    this.source = source;
    this.end = end;
    this.wrapped = wrapped;
  }

  /**
   * Empty if the document is no such export.
   *
   * @param start the paragraphs that have been taken from {@code rest}
   * @param wrapped whether they are lines, of which a paragraph may have several
   */
  static Optional<Rows> of(List<DocumentParagraph> start, ParagraphReader rest, boolean wrapped) {
    ParagraphReader all = ParagraphReader.of(start).followedBy(rest);
    List<DocumentParagraph> filled = new ArrayList<>();
    int tries = 0;
    for (int i = 0; i < start.size() && filled.size() < MAX_SEARCHED && tries < MAX_TRIES; i++) {
      DocumentParagraph paragraph = start.get(i);
      if (paragraph.isBlank()) {
        continue;
      }
      filled.add(paragraph);
      if (NexisClassic.isNumber(paragraph)) {
        tries++;
        if (NexisClassic.hasHeader(
            joined(start.subList(i + 1, Math.min(start.size(), i + 100)), wrapped))) {
          return Optional.of(new NexisText(all, "", wrapped));
        }
      } else if (NexisUni.mayEndArticle(filled)) {
        tries++;
        if (NexisUni.isArticle(filled)) {
          return Optional.of(new NexisText(all, paragraph.line(), wrapped));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (end.isEmpty() && !begun) {
      begun = true;
      upToSeparator(); // The cover sheet.
    }
    List<DocumentParagraph> article = upToSeparator();
    if (article == null) {
      return null;
    }
    return end.isEmpty()
        ? NexisClassic.of(joined(article, wrapped))
        : NexisUni.of(joined(article, false));
  }

  @Override
  public String details() {
    return end.isEmpty() ? "a Nexis export" : "a Nexis Uni export";
  }

  /** Null if nothing is left. */
  private @Nullable List<DocumentParagraph> upToSeparator() throws IOException {
    List<DocumentParagraph> paragraphs = new ArrayList<>();
    long length = 0;
    for (DocumentParagraph next = source.next(); next != null; next = source.next()) {
      if (end.isEmpty()
          ? NexisClassic.isNumber(next)
          : NexisUni.isKnownEnd(next) || (next.text().length() < 80 && next.line().equals(end))) {
        return paragraphs;
      }
      paragraphs.add(next);
      length += next.text().length() + 1;
      if (length > LONGEST) {
        throw new IOException("an article in it is %s. Split it.".formatted(TOO_LONG));
      }
    }
    return paragraphs.stream().allMatch(DocumentParagraph::isBlank) ? null : paragraphs;
  }

  /** Without the blank ones. Wrapped lines between two of those become one paragraph. */
  private static List<DocumentParagraph> joined(List<DocumentParagraph> lines, boolean wrapped) {
    List<DocumentParagraph> paragraphs = new ArrayList<>();
    for (int from = 0, to = 1; from < lines.size(); from = to++) {
      if (!lines.get(from).isBlank()) {
        while (wrapped && to < lines.size() && !lines.get(to).isBlank()) {
          to++;
        }
        String text =
            lines.subList(from, to).stream()
                .map(DocumentParagraph::text)
                .collect(Collectors.joining("\n"));
        paragraphs.add(new DocumentParagraph(text, lines.get(from).bold()));
      }
    }
    return paragraphs;
  }
}
