package dev.newsmill.corpus.export;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parts the text of a Nexis article from the captions, index terms and copyright below it. */
final class NexisBody {
  private static final Pattern COPYRIGHT = Pattern.compile("(?i)(?:copyright|©|\\(c\\)) .{0,400}");
  private static final Pattern LINK =
      Pattern.compile("(?i)link (?:to|zu[mr]|naar|vers)(?: \\S+){0,2} (?:image|graphic|pdf)\\S*");

  private NexisBody() {}

  static boolean isCopyright(Paragraph paragraph) {
    return COPYRIGHT.matcher(paragraph.line()).matches();
  }

  /** {@code rest} is all that follows the article's header. */
  static void read(List<Paragraph> rest, ExportedArticle article) {
    int end = endOfText(rest);
    for (Paragraph paragraph : rest.subList(0, end)) {
      if (paragraph.text().length() > 60 || !LINK.matcher(paragraph.line()).matches()) {
        article.addToBody(paragraph.text());
      }
    }
    for (Paragraph paragraph : rest.subList(end, rest.size())) {
      Optional<NexisField> field = NexisField.of(paragraph);
      field.ifPresent(found -> found.addTo(article));
      field.filter(NexisField::isLoadDate).ifPresent(loaded -> article.setLoadDate(loaded.value()));
    }
  }

  // From the end, since a text may hold "LONDON:" or a speaker's name in just the form of a label.
  private static int endOfText(List<Paragraph> rest) {
    int end = rest.size();
    int loadDate = end - 1;
    while (loadDate >= 0 && !isLoadDate(rest, loadDate)) {
      loadDate--;
    }
    if (loadDate >= 0) {
      end = loadDate;
    } else if (end > 1 && isCopyright(rest.get(end - 1))) {
      end--;
    }
    int lastField = end;
    while (end > 0
        && NexisField.of(rest.get(end - 1))
            .filter(it -> it.bold() || it.isKnownBelowBody())
            .isPresent()) {
      end--;
    }
    if (end > 0 && end < lastField && isHeading(rest.get(end - 1), "classification")) {
      end--;
    }
    for (int i = end - 1; i >= 0; i--) {
      Paragraph heading = rest.get(i);
      if (NexisField.isListed(heading.text().strip(), "appendix")
          || (heading.bold() && heading.text().strip().equals("Notes"))) {
        end = i;
      }
    }
    while (end > 1 && rest.get(end - 1).text().stripLeading().matches("(?s)PHOTOS?: .*")) {
      end--;
    }
    return end;
  }

  /** Under an unknown label, a date counts only where nothing but fields and a copyright follow. */
  private static boolean isLoadDate(List<Paragraph> rest, int index) {
    Optional<NexisField> field = NexisField.of(rest.get(index)).filter(NexisField::isLoadDate);
    return field.isPresent()
        && (NexisField.isListed(field.get().label(), "load-date")
            || rest.subList(index, rest.size()).stream()
                .allMatch(below -> isCopyright(below) || NexisField.of(below).isPresent()));
  }

  private static boolean isHeading(Paragraph paragraph, String list) {
    return NexisField.isListed(paragraph.line(), list)
        || (paragraph.bold() && !paragraph.line().contains(" "));
  }
}
