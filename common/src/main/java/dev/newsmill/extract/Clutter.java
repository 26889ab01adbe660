package dev.newsmill.extract;

import java.util.Set;
import java.util.stream.Stream;

/** Tells the paragraphs in and around an article that are no part of it. */
final class Clutter {
  /** A picture with no more text than this beside it is a captioned picture or a teaser. */
  private static final int CAPTION_LENGTH = 200;

  private static final Set<String> CAPTION_TAGS = Texts.wordSet("em i small cite");
  private static final double LINK_LIST_SHARE = 0.6;
  private static final double POINTER_SHARE = 0.8;

  /** The longest lead-in to a link, such as "Read more:". */
  private static final int LEAD_IN_LENGTH = 20;

  private static final int ENTRY_DEPTH = 12;

  private static final Set<String> ADVERT_LABELS =
      Texts.wordSet(
          """
          ad advert advertisement advertising sponsored anzeige werbung publicité publicidad
          publicidade pubblicità advertentie annons annonse reklama reklam hirdetés реклама iklan
          广告 廣告 広告 광고
          """);

  private final Trust trust;
  private final Templates templates;
  private final boolean[] cluttered;

  Clutter(Outline outline, Box core, Trust trust, Templates templates) {
    this.trust = trust;
    this.templates = templates;
    cluttered = new boolean[outline.boxes().size()];
    for (Box box : outline.boxes()) {
      if (box.parent != null && box.paragraphCount() > 0 && !box.holds(core)) {
        cluttered[box.index] = cluttered[box.parent.index] || isClutter(box);
      }
    }
  }

  boolean includes(Paragraph paragraph) {
    return cluttered[paragraph.box().index] || isPointer(paragraph) || isCaptionOrAdvert(paragraph);
  }

  /** Whether a paragraph of a live blog's entry is no part of the entry's title or text. */
  static boolean isInEntry(Series.Item entry, Paragraph paragraph) {
    boolean title = paragraph.isHeading();
    if (paragraph.equals(entry.marker()) && !title && !Texts.endsSentence(paragraph.text())) {
      return true;
    }
    return (!title && (isPointer(paragraph) || isCaptionOrAdvert(paragraph)))
        || paragraph
            .box()
            .lineage(ENTRY_DEPTH)
            .takeWhile(box -> box.paragraphCount() < entry.paragraphs().size())
            .anyMatch(box -> looksLikeClutter(box) && !(title && box.is("header")));
  }

  private static boolean looksLikeClutter(Box box) {
    return !isEmbeddedPost(box) && (box.role.isBoilerplate() || isLinkList(box) || isPicture(box));
  }

  private static boolean isCaptionOrAdvert(Paragraph paragraph) {
    return isCaption(paragraph)
        || (paragraph.prose() == 0 && ADVERT_LABELS.contains(Texts.fold(paragraph.text())));
  }

  private boolean isClutter(Box box) {
    if (box.role == Role.COMMENTS) {
      return true;
    }
    return !templates.holdsTheBulk(box)
        && (looksLikeClutter(box) || (trust.own(box) < 1 && !isEmbeddedPost(box)));
  }

  /** Posts quoted from social networks are part of the story, unlike the buttons named alike. */
  private static boolean isEmbeddedPost(Box box) {
    return box.hasExhibit
        && Stream.of("social", "embed", "tweet")
            .anyMatch(Attributes.of(box.element, "class")::contains);
  }

  private static boolean isLinkList(Box box) {
    return box.paragraphCount() > 1 && box.linkLength > LINK_LIST_SHARE * box.length;
  }

  static boolean isPicture(Box box) {
    return !box.hasExhibit
        && (box.is("figure") || (box.is("div") && box.hasPicture && box.length <= CAPTION_LENGTH));
  }

  /** A link to another page that is not a sentence of this one. */
  private static boolean isPointer(Paragraph paragraph) {
    if (paragraph.linkShare() > POINTER_SHARE) {
      return !paragraph.text().endsWith(".") || paragraph.linkLength() == paragraph.length();
    }
    int colon = paragraph.text().indexOf(':');
    int unlinked = paragraph.length() - paragraph.linkLength();
    return colon > 0
        && colon <= LEAD_IN_LENGTH
        && unlinked <= colon + 1
        && unlinked < paragraph.linkLength();
  }

  private static boolean isCaption(Paragraph paragraph) {
    return paragraph.belowPicture()
        && paragraph.length() <= CAPTION_LENGTH
        && CAPTION_TAGS.contains(paragraph.box().element.normalName());
  }
}
