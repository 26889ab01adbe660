package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the headline, repeats and the labels at either end off the paragraphs of an article. */
final class ParagraphTrimmer {
  private static final int LABEL_LENGTH = 50;

  /**
   * A short last paragraph with more of its text in links invites the reader to follow or sign up.
   */
  private static final double CALL_TO_ACTION_LINK_SHARE = 0.35;

  private static final int CALL_TO_ACTION_LENGTH = 120;

  /** A copyright line, or an editor's note in italics with a link, is no longer than this. */
  private static final int NOTE_LENGTH = 200;

  private static final double LINK_SHARE = 0.6;
  private static final Set<String> EMPHASIS_TAGS = TextUtils.wordSet("em i strong b small");

  /** Shorter paragraphs may be repeated on purpose, as in a list or a song. */
  private static final int MAX_REPEATABLE_LENGTH = 120;

  /** What stands above the headline is dropped, unless it has more of the prose than this. */
  private static final double PREAMBLE_SHARE = 0.3;

  /** Short lines in these belong to the text, as a dateline, an item or the source of a quote. */
  private static final Set<String> TEXT_TAGS = TextUtils.wordSet("p li dd tr blockquote pre");

  private ParagraphTrimmer() {}

  static List<Paragraph> apply(
      List<Paragraph> paragraphs,
      Outline outline,
      @Nullable Paragraph headline,
      LiveBlog liveBlog) {
    List<Paragraph> text =
        withoutRepeats(headline == null ? paragraphs : below(headline, paragraphs));
    text = withoutLeadIns(text, outline);
    int start = 0;
    int end = text.size();
    while (start < end && isLabel(text.get(start)) && !liveBlog.isTitle(text.get(start))) {
      start++;
    }
    while (start < end && isSignOff(text.get(end - 1))) {
      end--;
    }
    return start == end ? text : text.subList(start, end);
  }

  private static List<Paragraph> below(Paragraph headline, List<Paragraph> paragraphs) {
    List<Paragraph> above = paragraphs.stream().filter(p -> p.index() < headline.index()).toList();
    boolean preamble = Paragraph.proseOf(above) <= PREAMBLE_SHARE * Paragraph.proseOf(paragraphs);
    return paragraphs.stream()
        .skip(preamble ? above.size() : 0)
        .filter(paragraph -> paragraph.index() != headline.index())
        .toList();
  }

  /** Pages repeat text as a highlight, or once for each size of screen. */
  private static List<Paragraph> withoutRepeats(List<Paragraph> paragraphs) {
    Set<String> seen = new HashSet<>();
    return paragraphs.stream()
        .filter(
            paragraph -> paragraph.length() < MAX_REPEATABLE_LENGTH || seen.add(paragraph.text()))
        .toList();
  }

  private static List<Paragraph> withoutLeadIns(List<Paragraph> text, Outline outline) {
    List<Paragraph> kept = new ArrayList<>();
    for (int i = 0; i < text.size(); i++) {
      if (i + 1 == text.size() || !leadsInToLinks(text.get(i), text.get(i + 1), outline)) {
        kept.add(text.get(i));
      }
    }
    return kept;
  }

  /** Whether a line such as "Read more:" introduces links that were left out, and no text. */
  private static boolean leadsInToLinks(Paragraph line, Paragraph next, Outline outline) {
    int leftOut = next.index() - line.index() - 1;
    if (leftOut == 0 || outline.paragraphs().get(line.index() + 1).linkShare() < LINK_SHARE) {
      return false;
    }
    return line.isHeading()
        ? next.isHeading() || leftOut > 2
        : line.length() < LABEL_LENGTH && line.text().endsWith(":");
  }

  private static boolean isLabel(Paragraph paragraph) {
    return paragraph.isHeading()
        || (paragraph.length() < LABEL_LENGTH
            && !TextUtils.endsSentence(paragraph.text())
            && !TEXT_TAGS.contains(paragraph.block().element.normalName()));
  }

  /** A long last heading is text, as in a story told in pictures. */
  private static boolean isSignOff(Paragraph last) {
    if (last.length() < LABEL_LENGTH
        && (isLabel(last) || (last.prose() == 0 && last.text().endsWith(":")))) {
      return true;
    }
    boolean quoted = last.block().isWithin(2, box -> box.is("blockquote"));
    boolean emphasised = EMPHASIS_TAGS.contains(last.box().element.normalName());
    return !quoted
        && ((last.linkShare() > CALL_TO_ACTION_LINK_SHARE && last.length() < CALL_TO_ACTION_LENGTH)
            || (last.length() < NOTE_LENGTH
                && (last.text().startsWith("©") || (emphasised && last.linkLength() > 0))));
  }
}
