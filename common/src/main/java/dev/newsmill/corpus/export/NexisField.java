package dev.newsmill.corpus.export;

import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.LabelLists;
import dev.newsmill.corpus.dates.DateParser;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A labelled paragraph of a Nexis export, such as "BYLINE: Ada Okafor". */
record NexisField(String label, String value, boolean bold) {
  private static final Pattern LABELLED =
      Pattern.compile("(\\p{L}[\\p{L}\\p{M}'’ /-]{1,29}?) ?[:：] ?(.*)");
  private static final Pattern WORD_COUNT =
      Pattern.compile(ExportedArticle.WORD_COUNT.pattern() + "\\.?");
  private static final Pattern RELEVANCE = Pattern.compile("\\(\\d{1,3} ?%\\)");
  private static final Pattern PAGE =
      Pattern.compile("(?i)(?:^|[;,] ?)(?:pg|pag|pág|blz|pp?|s)\\.? ?[a-z]?\\d.*");

  private static final LabelLists LABELS = new LabelLists(NexisField.class, "nexis.properties");

  static Optional<NexisField> of(DocumentParagraph paragraph) {
    Matcher field = LABELLED.matcher(paragraph.line());
    return field.matches()
        ? Optional.of(new NexisField(field.group(1), field.group(2), paragraph.bold()))
        : Optional.empty();
  }

  /** Whether a text is in one of the lists of nexis.properties. */
  static boolean isListed(String text, String list) {
    return text.length() < 40 && LABELS.has(list, text);
  }

  /** In any language, a number and one word. */
  boolean isLength() {
    return isListed(label, "length") || WORD_COUNT.matcher(value).matches();
  }

  boolean isKnownLength() {
    return isListed(label, "length") && WORD_COUNT.matcher(value).matches();
  }

  boolean isInCapitals() {
    return label.chars().noneMatch(Character::isLowerCase);
  }

  /** In any language, a field that holds only a date. */
  boolean isLoadDate() {
    return DateParser.isOnlyADate(value);
  }

  boolean isKnownAboveBody() {
    return Stream.of("title", "authors", "section", "summary", "length", "above")
        .anyMatch(list -> isListed(label, list));
  }

  boolean isKnownBelowBody() {
    return isListed(label, "below")
        || isListed(label, "language")
        || RELEVANCE.matcher(value).find();
  }

  void addTo(ExportedArticle article) {
    Set<Field> usual = Columns.USUAL.fieldsIn(List.of(label));
    if (isListed(label, "authors") || usual.contains(Field.AUTHORS)) {
      article.set(Field.AUTHORS, value);
    } else if (isListed(label, "section") || usual.contains(Field.SECTION)) {
      article.set(
          Field.SECTION,
          StringUtils.stripEnd(PAGE.matcher(value).replaceFirst(""), ";, ")
              .replaceAll(";[; ]*+", "; "));
    } else if (WORD_COUNT.matcher(value).matches()) {
      article.setStatedWords(Integer.parseInt(value.replaceAll("\\D", "")));
    } else if (isListed(label, "summary")) {
      article.set(Field.SUMMARY, value);
    } else if (isListed(label, "title")) {
      article.set(Field.TITLE, value);
    } else if (isListed(label, "language") || usual.contains(Field.LANGUAGE)) {
      article.set(Field.LANGUAGE, StringUtils.substringBefore(value, ';'));
    }
  }
}
