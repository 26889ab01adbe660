package dev.newsmill.extract;

import java.util.Set;
import java.util.stream.Stream;

/** Identifies the boilerplate paragraphs in and around an article: captions, adverts and links. */
final class BoilerplateFilter {
  /** A picture with no more text than this beside it is a captioned picture or a teaser. */
  private static final int CAPTION_LENGTH = 200;

  private static final Set<String> CAPTION_TAGS = TextUtils.wordSet("em i small cite");
  private static final double LINK_LIST_SHARE = 0.6;
  private static final double STANDALONE_LINK_SHARE = 0.8;

  /** The longest lead-in to a link, such as "Read more:". */
  private static final int LEAD_IN_LENGTH = 20;

  private static final int ENTRY_DEPTH = 12;

  private static final Set<String> ADVERT_LABELS =
      TextUtils.wordSet(
          """
          ad advert advertisement advertising sponsored anzeige werbung publicité publicidad
          publicidade pubblicità advertentie annons annonse reklama reklam hirdetés реклама iklan
          广告 廣告 広告 광고
          """);

  private final MarkupWeights markupWeights;
  private final TemplateMatcher templates;
  private final boolean[] isBoilerplateBox;

  BoilerplateFilter(
      Outline outline, Box core, MarkupWeights markupWeights, TemplateMatcher templates) {
    this.markupWeights = markupWeights;
    this.templates = templates;
    isBoilerplateBox = new boolean[outline.boxes().size()];
    for (Box box : outline.boxes()) {
      if (box.parent != null && box.paragraphCount() > 0 && !box.holds(core)) {
        isBoilerplateBox[box.index] = isBoilerplateBox[box.parent.index] || isBoilerplate(box);
      }
    }
  }

  boolean includes(Paragraph paragraph) {
    return isBoilerplateBox[paragraph.box().index]
        || isStandaloneLink(paragraph)
        || isCaptionOrAdvert(paragraph);
  }

  /** Whether a paragraph of a live blog's entry is no part of the entry's title or text. */
  static boolean isInEntry(RepeatedItems.Item entry, Paragraph paragraph) {
    boolean title = paragraph.isHeading();
    if (paragraph.equals(entry.marker()) && !title && !TextUtils.endsSentence(paragraph.text())) {
      return true;
    }
    return (!title && (isStandaloneLink(paragraph) || isCaptionOrAdvert(paragraph)))
        || paragraph
            .box()
            .selfAndAncestors(ENTRY_DEPTH)
            .takeWhile(box -> box.paragraphCount() < entry.paragraphs().size())
            .anyMatch(box -> looksLikeBoilerplate(box) && !(title && box.is("header")));
  }

  private static boolean looksLikeBoilerplate(Box box) {
    return !isEmbeddedPost(box) && (box.role.isBoilerplate() || isLinkList(box) || isPicture(box));
  }

  private static boolean isCaptionOrAdvert(Paragraph paragraph) {
    return isCaption(paragraph)
        || (paragraph.prose() == 0 && ADVERT_LABELS.contains(TextUtils.fold(paragraph.text())));
  }

  private boolean isBoilerplate(Box box) {
    if (box.role == Role.COMMENTS) {
      return true;
    }
    return !templates.holdsMostProse(box)
        && (looksLikeBoilerplate(box) || (markupWeights.own(box) < 1 && !isEmbeddedPost(box)));
  }

  /** Posts quoted from social networks are part of the story, unlike the buttons named alike. */
  private static boolean isEmbeddedPost(Box box) {
    return box.hasQuoteOrTable
        && Stream.of("social", "embed", "tweet")
            .anyMatch(Attributes.of(box.element, "class")::contains);
  }

  private static boolean isLinkList(Box box) {
    return box.paragraphCount() > 1 && box.linkLength > LINK_LIST_SHARE * box.length;
  }

  static boolean isPicture(Box box) {
    return !box.hasQuoteOrTable
        && (box.is("figure") || (box.is("div") && box.hasPicture && box.length <= CAPTION_LENGTH));
  }

  /** A link to another page that is not a sentence of this one. */
  private static boolean isStandaloneLink(Paragraph paragraph) {
    if (paragraph.linkShare() > STANDALONE_LINK_SHARE) {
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
