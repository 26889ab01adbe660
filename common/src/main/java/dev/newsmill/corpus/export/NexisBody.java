package dev.newsmill.corpus.export;

import dev.newsmill.text.LanguageDetector;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Separates the text of a Nexis article from the captions, index terms and copyright below it. */
final class NexisBody {
  private static final Pattern COPYRIGHT = Pattern.compile("(?i)(?:copyright|©|\\(c\\)) .{0,400}");
  private static final Pattern LINK =
      Pattern.compile("(?i)link (?:to|zu[mr]|naar|vers)(?: \\S+){0,2} (?:image|graphic|pdf)\\S*");

  private NexisBody() {}

  static boolean isCopyright(DocumentParagraph paragraph) {
    return COPYRIGHT.matcher(paragraph.line()).matches();
  }

  /** {@code rest} is all that follows the article's header. */
  static void read(List<DocumentParagraph> rest, ExportedArticle article) {
    if (rest.stream().anyMatch(NexisBody::isOfAnotherHeader)) {
      article.addDoubt(
          "an article seems to hold others, which were not told apart. If exports of different kinds were joined, give each as a file of its own.");
    }
    int end = endOfText(rest, article.statedWords());
    for (DocumentParagraph paragraph : rest.subList(0, end)) {
      if (paragraph.text().length() > 60 || !LINK.matcher(paragraph.line()).matches()) {
        article.addToBody(paragraph.text());
      }
    }
    for (DocumentParagraph paragraph : rest.subList(end, rest.size())) {
      Optional<NexisField> field = NexisField.of(paragraph);
      field.ifPresent(found -> found.addTo(article));
      field.filter(NexisField::isLoadDate).ifPresent(loaded -> article.setLoadDate(loaded.value()));
    }
  }

  // From the end, since a text may hold "LONDON:" or a speaker's name in just the form of a label.
  private static int endOfText(List<DocumentParagraph> rest, int statedWords) {
    int end = beforeFields(rest, loadDateOrCopyright(rest));
    int words = words(rest.subList(0, end));
    // The text may have a heading of the same name. Then the stated length takes in what follows.
    boolean allCounted = Math.abs(words - statedWords) < statedWords / 10;
    int wordsAbove = 0;
    for (int i = 0; i < end; i++) {
      if (i > 0 && opensAppendix(rest.get(i)) && !(allCounted && wordsAbove < 0.75 * statedWords)) {
        end = beforeFields(rest, i);
      }
      wordsAbove += words(List.of(rest.get(i)));
    }
    while (end > 1 && rest.get(end - 1).text().stripLeading().matches("(?s)PHOTOS?: .*")) {
      end--;
    }
    return end;
  }

  /** Under an unknown label, a date counts only where nothing but fields and a copyright follow. */
  private static int loadDateOrCopyright(List<DocumentParagraph> rest) {
    int copyright = rest.size();
    boolean onlyFields = true;
    boolean onlyShort = true;
    for (int i = rest.size() - 1; i >= 0; i--) {
      Optional<NexisField> field = NexisField.of(rest.get(i));
      if (field.isPresent()
          && ((onlyFields && mayNameTheLoadDate(field.get()))
              || NexisField.isListed(field.get().label(), "load-date"))
          && field.get().isLoadDate()) {
        return i;
      }
      boolean isCopyright = onlyShort && i > 0 && isCopyright(rest.get(i));
      copyright = isCopyright && copyright == rest.size() ? i : copyright;
      onlyFields &= field.isPresent() || isCopyright;
      onlyShort &= field.isPresent() || rest.get(i).text().length() < 200;
    }
    return copyright;
  }

  /** Where the fields begin that end at {@code end}. A text may end with "Tickets:" in bold. */
  private static int beforeFields(List<DocumentParagraph> rest, int end) {
    int first = end;
    while (first > 0 && NexisField.of(rest.get(first - 1)).isPresent()) {
      first--;
    }
    if (first > 1 && first < end && isClassification(rest.get(first - 1), rest.get(first))) {
      return first - 1;
    }
    int known = end;
    while (known > first
        && NexisField.of(rest.get(known - 1))
            .filter(it -> it.isKnownBelowBody() || (it.bold() && it.isInCapitals()))
            .isPresent()) {
      known--;
    }
    return known;
  }

  /** In any language, one word above the article's language. */
  private static boolean isClassification(DocumentParagraph heading, DocumentParagraph below) {
    return NexisField.isListed(heading.line(), "classification")
        || (heading.line().matches("\\p{L}+")
            && NexisField.of(below)
                .flatMap(
                    field ->
                        LanguageDetector.codeOf(StringUtils.substringBefore(field.value(), ';')))
                .isPresent());
  }

  /** A listing may end with "When:" and a date. */
  private static boolean mayNameTheLoadDate(NexisField field) {
    return field.isInCapitals() || field.label().length() > "Published".length();
  }

  private static boolean isOfAnotherHeader(DocumentParagraph paragraph) {
    return paragraph.text().length() < 40
        ? NexisField.of(paragraph).filter(NexisField::isKnownLength).isPresent()
        : paragraph.text().contains(" Length: ") && paragraph.text().contains(" Body");
  }

  private static boolean opensAppendix(DocumentParagraph paragraph) {
    String text = paragraph.text().strip();
    return NexisField.isListed(text, "appendix")
        || (paragraph.bold() && text.equals("Notes"))
        || NexisField.of(paragraph)
            .filter(it -> it.isInCapitals() && NexisField.isListed(it.label(), "appendix"))
            .isPresent();
  }

  private static int words(List<DocumentParagraph> paragraphs) {
    return paragraphs.stream()
        .mapToInt(it -> 1 + StringUtils.countMatches(it.text().strip(), ' '))
        .sum();
  }
}
