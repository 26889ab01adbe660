package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.extract.ArticleExtractor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * The export of classic Nexis. Each article has a number ("1 of 10 DOCUMENTS"), its outlet, date
 * and title, fields with labels in capitals, the text, more fields and a copyright.
 */
@Internal
public final class NexisClassic {
  /** What stands before each article of an HTML export, in a comment. */
  public static final Pattern HTML_START = Pattern.compile("(?i)<DOC NUMBER=\"?\\d");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?iu)(?:FOCUS - )?(?:\\d[\\d,.]* \\p{L}{1,4} \\d[\\d,.]* do[ck]ument\\p{L}*"
              + "|do[ck]ument\\p{L}? \\d[\\d,.]* \\p{L}{1,4} \\d[\\d,.]*)");
  private static final int MAX_HEADER = 12;

  private NexisClassic() {}

  public static boolean isNumber(DocumentParagraph paragraph) {
    return paragraph.text().length() < 120
        && (paragraph.text().contains("ument") || paragraph.text().contains("UMENT"))
        && NUMBER.matcher(paragraph.line()).matches();
  }

  /** Whether these paragraphs, which follow a number, begin with Nexis's header. */
  public static boolean hasHeader(List<DocumentParagraph> paragraphs) {
    List<DocumentParagraph> start = paragraphs.subList(0, Math.min(paragraphs.size(), MAX_HEADER));
    return dateLine(start) >= 0 && start.stream().anyMatch(it -> field(it).isPresent());
  }

  /** The article in some HTML, up to the next {@link #HTML_START}. */
  public static Row ofHtml(String html) {
    if (!html.contains("</DOC>")) {
      return Row.broken(0, "a Nexis document that breaks off");
    }
    Element page = Jsoup.parse("<!--" + html).body();
    List<DocumentParagraph> paragraphs = new ArrayList<>();
    for (Element block : page.children()) {
      // A label has a span to itself, which no opening such as "LONDON: Police said" has.
      Element first = block.selectFirst("span");
      boolean labelled = first != null && first.text().matches("[\\p{Lu} -]{3,30}:");
      List<String> lines = ArticleExtractor.paragraphs(block);
      // The date's block goes on with the edition, and the copyright's with "All Rights Reserved".
      boolean whole =
          !lines.isEmpty()
              && (NexisDates.isDateLine(lines.get(0))
                  || NexisBody.isCopyright(new DocumentParagraph(lines.get(0), false)))
              && lines.size() <= 4
              && block.text().length() < 300;
      if (labelled || whole) {
        paragraphs.add(new DocumentParagraph(String.join("\n", lines), labelled));
      } else {
        lines.forEach(line -> paragraphs.add(new DocumentParagraph(line, false)));
      }
    }
    paragraphs.removeIf(NexisClassic::isNumber);
    return of(paragraphs);
  }

  /** The article in the paragraphs after a number, none of which is blank. */
  public static Row of(List<DocumentParagraph> paragraphs) {
    ExportedArticle article = new ExportedArticle();
    int date = dateLine(paragraphs);
    if (paragraphs.isEmpty()) {
      return article.toRow();
    }
    paragraphs.subList(0, date < 0 ? 1 : date).stream()
        .filter(paragraph -> !NexisBody.isCopyright(paragraph))
        .findFirst()
        .ifPresent(outlet -> article.set(Field.SOURCE, firstLine(outlet)));
    if (date >= 0) {
      article.set(Field.PUBLISHED, NexisDates.in(firstLine(paragraphs.get(date))));
    }
    int at = Math.max(1, date + 1);
    while (at < paragraphs.size() - 1
        && (paragraphs.get(at).isCentred()
            || NexisBody.isCopyright(paragraphs.get(at))
            || NexisField.isListed(paragraphs.get(at).line(), "note"))) {
      at++;
    }
    int length = lengthField(paragraphs, at);
    List<String> title = new ArrayList<>();
    // A title may itself begin like a label, as in "FOOTBALL: United win".
    while (at < paragraphs.size()
        && (title.isEmpty()
            ? !isSureField(paragraphs.get(at)) && at != length
            : at < length && field(paragraphs.get(at)).isEmpty())) {
      title.add(paragraphs.get(at++).text());
    }
    article.set(Field.TITLE, String.join(" ", title));
    for (; at < paragraphs.size() && (at <= length || isSureField(paragraphs.get(at))); at++) {
      Optional<NexisField> field = field(paragraphs.get(at));
      if (at > length
          && field.filter(it -> it.isLoadDate() && !it.isKnownAboveBody()).isPresent()) {
        break;
      }
      field.ifPresent(found -> found.addTo(article));
    }
    List<DocumentParagraph> rest = new ArrayList<>(paragraphs.subList(at, paragraphs.size()));
    rest.replaceAll(wrapped -> new DocumentParagraph(wrapped.line(), wrapped.bold()));
    if (!rest.isEmpty() && rest.get(0).text().startsWith("BODY:")) {
      rest.set(0, new DocumentParagraph(rest.get(0).text().substring("BODY:".length()), false));
    }
    NexisBody.read(rest, article);
    return article.toRow();
  }

  private static int dateLine(List<DocumentParagraph> paragraphs) {
    return IntStream.range(0, Math.min(paragraphs.size(), 5))
        .filter(i -> NexisDates.isDateLine(firstLine(paragraphs.get(i))))
        .findFirst()
        .orElse(-1);
  }

  private static int lengthField(List<DocumentParagraph> paragraphs, int from) {
    return IntStream.range(from, Math.min(paragraphs.size(), from + MAX_HEADER))
        .filter(i -> field(paragraphs.get(i)).filter(NexisField::isLength).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private static boolean isSureField(DocumentParagraph paragraph) {
    return field(paragraph)
        .filter(
            it ->
                !it.label().equals("BODY")
                    && (it.isKnownAboveBody() || (it.bold() && !it.isKnownBelowBody())))
        .isPresent();
  }

  private static Optional<NexisField> field(DocumentParagraph paragraph) {
    return NexisField.of(paragraph).filter(NexisField::isInCapitals);
  }

  private static String firstLine(DocumentParagraph paragraph) {
    return StringUtils.normalizeSpace(
        StringUtils.substringBefore(Cells.tidy(paragraph.text()), '\n'));
  }
}
