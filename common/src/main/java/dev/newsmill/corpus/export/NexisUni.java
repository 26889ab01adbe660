package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The export of Nexis Uni, Lexis Advance and Lexis+. After a cover sheet, each article has its
 * title, outlet and date, a copyright, fields, "Body", the text, more fields and "End of Document".
 */
@Internal
public final class NexisUni {
  private static final int MAX_HEADER = 15;

  /** More paragraphs than this above an outlet are no title, but a cover sheet. */
  private static final int MAX_TITLE = 6;

  private NexisUni() {}

  /**
   * Whether the last of the paragraphs looks like the end of an article. In a language that is not
   * known, that is a few words below the load date.
   */
  public static boolean mayEndArticle(List<DocumentParagraph> paragraphs) {
    DocumentParagraph last = paragraphs.get(paragraphs.size() - 1);
    if (last.text().length() > 40 || paragraphs.size() < 4) {
      return false;
    }
    return isKnownEnd(last)
        || (last.line().matches("[\\p{L}\\p{M}' ]+")
            && NexisField.of(paragraphs.get(paragraphs.size() - 2))
                .filter(NexisField::isLoadDate)
                .isPresent());
  }

  /**
   * Whether the paragraphs, of which the last {@link #mayEndArticle may end it}, are an article.
   */
  public static boolean isArticle(List<DocumentParagraph> paragraphs) {
    int last = paragraphs.size() - 1;
    boolean knownEnd = isKnownEnd(paragraphs.get(last));
    return Header.in(paragraphs)
        .filter(header -> knownEnd || (header.end() < last - 1 && !header.isInEnglish(paragraphs)))
        .isPresent();
  }

  public static boolean isKnownEnd(DocumentParagraph paragraph) {
    return paragraph.text().length() < 80 && NexisField.isListed(paragraph.line(), "end");
  }

  /** The article in paragraphs of which none is blank, without the one that ends it. */
  public static Row of(List<DocumentParagraph> all) {
    List<DocumentParagraph> paragraphs =
        all.stream()
            .filter(it -> it.text().length() > 30 || !it.line().matches("Page \\d+ of \\d+"))
            .toList();
    Optional<Header> header = Header.in(paragraphs);
    if (header.isEmpty()) {
      return Row.broken(0, "a Nexis document with no header");
    }
    ExportedArticle article = new ExportedArticle();
    int date = header.get().date();
    readTitleAndOutlet(paragraphs.subList(0, date), article);
    if (NexisDates.isDateLine(paragraphs.get(date).line())) {
      article.set(Field.PUBLISHED, NexisDates.in(paragraphs.get(date).line()));
    }
    for (DocumentParagraph paragraph : paragraphs.subList(date, header.get().end())) {
      NexisField.of(paragraph).ifPresent(field -> field.addTo(article));
    }
    NexisBody.read(paragraphs.subList(header.get().end(), paragraphs.size()), article);
    return article.toRow();
  }

  private static void readTitleAndOutlet(List<DocumentParagraph> above, ExportedArticle article) {
    int outlet = above.size() - 1;
    if (outlet > 1 && above.get(outlet).line().startsWith("(")) {
      outlet--;
    }
    boolean hasCoverSheet =
        outlet > MAX_TITLE
            || above.subList(0, outlet).stream().filter(it -> NexisField.of(it).isPresent()).count()
                > 1;
    int title = hasCoverSheet ? outlet - 1 : 0;
    for (int i = Math.max(0, outlet - 2); i < outlet; i++) {
      if (above.get(i).bold()
          && !above.get(i + 1).bold()
          && NexisField.of(above.get(i + 1)).isEmpty()) {
        outlet = i + 1;
        title = Math.min(title, i);
      }
    }
    article.set(Field.SOURCE, above.get(outlet).text());
    article.set(
        Field.TITLE,
        above.subList(title, outlet).stream()
            .map(DocumentParagraph::text)
            .collect(Collectors.joining(" ")));
  }

  /**
   * Where an article's header lies.
   *
   * @param date the paragraph below the outlet, which is not always a date
   * @param end the first paragraph of the text
   */
  private record Header(int date, int end) {
    /** Found from its length or its "Body" upwards, since a title may hold a date too. */
    static Optional<Header> in(List<DocumentParagraph> paragraphs) {
      for (int anchor = 2; anchor < paragraphs.size(); anchor++) {
        DocumentParagraph paragraph = paragraphs.get(anchor);
        if (paragraph.text().length() < 60
            && (isBodyLabel(paragraph)
                || NexisField.of(paragraph).filter(NexisField::isLength).isPresent())) {
          int date = dateAbove(paragraphs, anchor);
          if (date > 0) {
            return Optional.of(new Header(date, end(paragraphs, anchor)));
          }
        }
      }
      return Optional.empty();
    }

    /** An English export ends its articles in known words, so no others need be guessed. */
    boolean isInEnglish(List<DocumentParagraph> paragraphs) {
      return paragraphs.subList(date, end).stream()
          .anyMatch(it -> it.line().matches("Length: .* words"));
    }

    /** A corrected article may have only a note where its date belongs, or just the copyright. */
    private static int dateAbove(List<DocumentParagraph> paragraphs, int anchor) {
      int copyright = -1;
      for (int i = anchor - 1;
          i > 0 && i > anchor - MAX_HEADER && (copyright < 0 || i > copyright - 4);
          i--) {
        DocumentParagraph paragraph = paragraphs.get(i);
        if (NexisField.of(paragraph).isEmpty() && NexisDates.isDateLine(paragraph.line())) {
          return i;
        }
        copyright = NexisBody.isCopyright(paragraph) ? i : copyright;
      }
      return copyright > 1 && NexisField.isListed(paragraphs.get(copyright - 1).line(), "note")
          ? copyright - 1
          : copyright;
    }

    private static int end(List<DocumentParagraph> paragraphs, int anchor) {
      for (int i = anchor; i < Math.min(paragraphs.size(), anchor + MAX_HEADER); i++) {
        if (isBodyLabel(paragraphs.get(i))) {
          return i + 1;
        }
      }
      int end = anchor;
      while (end < paragraphs.size() && NexisField.of(paragraphs.get(end)).isPresent()) {
        end++;
      }
      return end < paragraphs.size() && paragraphs.get(end).line().matches("\\p{L}+(?: \\p{L}+)?")
          ? end + 1
          : end;
    }

    private static boolean isBodyLabel(DocumentParagraph paragraph) {
      return NexisField.isListed(paragraph.line(), "body");
    }
  }
}
