package dev.newsmill.extract;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** What a page calls a date that it shows. */
enum DateLabel {
  PUBLISHED,
  NONE,
  UPDATED,
  /** The date of something else, such as a deadline, or the end of a range. */
  OTHER;

  /** A label stands no further from its date than this. */
  private static final int MAX_DISTANCE = 45;

  private static final Set<String> PUBLISHED_NAMES = TextUtils.wordSet("published pubdate");
  private static final Set<String> UPDATED_NAMES = TextUtils.wordSet("update updated modified");
  private static final Pattern START_OF_RANGE =
      Pattern.compile("(?<![\\d:.])\\d\\d?\\.? ?(?:[-–]|bis|to) ?$");

  /** By the words before the date, else by those after it, else by the markup of its element. */
  static DateLabel of(String before, DateMention date, Element element) {
    return byWordsBefore(before).or(() -> byWordsAfter(date)).orElseGet(() -> byMarkup(element));
  }

  private static Optional<DateLabel> byWordsBefore(String before) {
    String text = StringUtils.right(before.strip(), MAX_DISTANCE);
    int published = CreditWords.PUBLISHED.lastEndIn(text);
    int updated = CreditWords.UPDATED.lastEndIn(text);
    if (published + updated > 0) {
      return Optional.of(published > updated ? PUBLISHED : UPDATED);
    }
    boolean isOther =
        text.endsWith(":") ? !CreditWords.DATE.occursIn(text) : START_OF_RANGE.matcher(text).find();
    return isOther ? Optional.of(OTHER) : Optional.empty();
  }

  /** German and Japanese put the verb last. Before another date, the word is that date's label. */
  private static Optional<DateLabel> byWordsAfter(DateMention date) {
    String words = DateLines.partAfter(date);
    if (!date.isLast() || words.length() > MAX_DISTANCE) {
      return Optional.empty();
    }
    if (CreditWords.UPDATED.include(StringUtils.strip(words, " 日일"))) {
      return Optional.of(UPDATED);
    }
    return date.hasTime() && CreditWords.PUBLISHED.occursIn(words)
        ? Optional.of(PUBLISHED)
        : Optional.empty();
  }

  private static DateLabel byMarkup(Element element) {
    if (element.hasAttr("pubdate") || Attributes.isNamed(element, PUBLISHED_NAMES)) {
      return PUBLISHED;
    }
    return Attributes.hasProperty(element, "dateModified")
            || Attributes.isNamed(element, UPDATED_NAMES)
        ? UPDATED
        : NONE;
  }
}
