package dev.newsmill.extract;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the headline, repeats and the labels at either end off the paragraphs of an article. */
final class Trimming {
  private static final int LABEL_LENGTH = 50;

  /**
   * A short last paragraph with more of its text in links invites the reader to follow or sign up.
   */
  private static final double INVITATION_SHARE = 0.35;

  private static final int INVITATION_LENGTH = 120;

  /** Shorter paragraphs may be repeated on purpose, as in a list or a song. */
  private static final int REFRAIN_LENGTH = 120;

  /** What stands above the headline is dropped, unless it has more of the prose than this. */
  private static final double PREAMBLE_SHARE = 0.3;

  /** Short lines in these belong to the text, as a dateline, an item or the source of a quote. */
  private static final Set<String> TEXT_TAGS = Texts.wordSet("p li dd tr blockquote pre");

  private Trimming() {}

  static List<Paragraph> apply(List<Paragraph> paragraphs, @Nullable Paragraph headline) {
    List<Paragraph> text =
        withoutRepeats(headline == null ? paragraphs : below(headline, paragraphs));
    int start = 0;
    int end = text.size();
    while (start < end && isLabel(text.get(start))) {
      start++;
    }
    while (start < end && (isLabel(text.get(end - 1)) || isInvitation(text.get(end - 1)))) {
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
        .filter(paragraph -> paragraph.length() < REFRAIN_LENGTH || seen.add(paragraph.text()))
        .toList();
  }

  private static boolean isLabel(Paragraph paragraph) {
    return paragraph.isHeading()
        || (paragraph.length() < LABEL_LENGTH
            && !Texts.endsSentence(paragraph.text())
            && !TEXT_TAGS.contains(paragraph.block().element.normalName()));
  }

  private static boolean isInvitation(Paragraph paragraph) {
    Box block = paragraph.block();
    boolean quoted =
        block.is("blockquote") || (block.parent != null && block.parent.is("blockquote"));
    return paragraph.linkShare() > INVITATION_SHARE
        && !quoted
        && paragraph.length() < INVITATION_LENGTH;
  }
}
