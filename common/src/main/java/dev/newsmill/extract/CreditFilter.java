package dev.newsmill.extract;

import dev.newsmill.extract.CreditRegions.Place;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Distinguishes an article's own credits from those of teasers, comments, pictures and the
 * masthead.
 */
final class CreditFilter {
  private static final Set<String> OTHER_CONTENT =
      TextUtils.wordSet(
          """
          related recommended recommendations popular trending latest recent
          gallery slideshow embed tweet masthead topbar
          """);

  /** These hold the article's credits as often as not when they stand below its headline. */
  private static final Set<String> SURROUNDINGS =
      TextUtils.wordSet("sidebar teaser teasers navigation prev previous next events");

  private static final Set<String> ARTICLE_NAMES = TextUtils.wordSet("article entry post story");
  private static final Set<String> AUTHOR_NAMES = TextUtils.wordSet("author authors autor byline");
  private static final Set<String> CAPTION_NAMES = TextUtils.wordSet("caption credit");
  private static final Set<String> FOOTER_NAMES =
      TextUtils.wordSet("author authors autor bio meta postmetadata");

  private static final int BYLINE_PARAGRAPHS = 3;
  private static final int TEASER_PARAGRAPHS = 6;

  // The length of a link that may be another story's headline. Buttons below a headline are long.
  private static final int HEADLINE_LENGTH = 8;
  private static final int SURE_HEADLINE_LENGTH = 25;

  private final Outline outline;
  private final @Nullable Paragraph headline;
  private final @Nullable Paragraph lead;
  private final String url;

  /** The element that holds the whole article and little else. */
  private final Box article;

  CreditFilter(Outline outline, @Nullable Paragraph headline, List<Paragraph> text, String url) {
    this.outline = outline;
    this.headline = headline;
    this.url = url;
    lead = text.stream().filter(line -> line.prose() > 0).findFirst().orElse(null);
    article = text.isEmpty() ? outline.root() : articleAround(text);
  }

  boolean isInside(Box box) {
    return box.index >= article.index && box.openedIn < article.end;
  }

  boolean isInArticleElement(Box box) {
    return article.is("article") && isInside(box);
  }

  boolean isOwn(Box box, Place place) {
    if (isInPermalink(box)) {
      return true;
    }
    boolean inside = isInside(box);
    boolean belowHeadline = place == Place.HEAD;
    Box card = null;

    for (Box part : box.selfAndAncestors().takeWhile(it -> !holdsArticle(it)).toList()) {
      if (isOtherContent(part)
          || isCaption(part)
          || (part.role == Role.COMMENTS
              && !(belowHeadline && part.paragraphCount() <= BYLINE_PARAGRAPHS))
          || (!belowHeadline && isSurroundings(part))
          || (!inside && isPageBoilerplate(part))) {
        return false;
      }
      if (part.paragraphCount() <= TEASER_PARAGRAPHS
          && (card == null || !inside || isItem(part) || opensWithLinkedHeading(part))) {
        card = part;
      }
    }
    return card == null || !isTeaser(card, box, place);
  }

  /** Whether it lies in a link to this very page, as in a list of the latest stories. */
  boolean isInPermalink(Box box) {
    return box.selfAndAncestors()
        .filter(it -> it.is("a"))
        .map(link -> Attributes.of(link.element, "href"))
        .anyMatch(href -> !href.contains("#") && LinkClassifier.isSamePage(href, url));
  }

  /** Whether a line is marked as part of the footer of the article, or of a note on its author. */
  boolean isInFooter(Paragraph line) {
    return line.box()
        .selfAndAncestors()
        .takeWhile(box -> !holdsArticle(box))
        .anyMatch(box -> box.is("footer") || Attributes.isNamed(box.element, FOOTER_NAMES));
  }

  private Box articleAround(List<Paragraph> text) {
    Box around = text.get(0).block();
    while (around.parent != null
        && !(around.holds(text.get(text.size() - 1))
            && (headline == null || around.holds(headline)))) {
      around = around.parent;
    }
    return around.selfAndAncestors().filter(box -> box.is("article")).findFirst().orElse(around);
  }

  private boolean holdsArticle(Box box) {
    return box.holds(headline) || box.holds(lead);
  }

  private static boolean isOtherContent(Box box) {
    return box.is("blockquote")
        || Attributes.isNamed(box.element, OTHER_CONTENT)
        || Stream.of("Comment", "ImageObject", "VideoObject", "Event")
            .anyMatch(Attributes.of(box.element, "itemtype")::endsWith);
  }

  /** Style sheets also call any small print a caption. */
  private boolean isCaption(Box box) {
    Box frame = box.parent == null || holdsArticle(box.parent) ? box : box.parent;
    return box.is("figcaption")
        || (frame.hasPicture && Attributes.isNamed(box.element, CAPTION_NAMES));
  }

  private static boolean isSurroundings(Box box) {
    return box.is("nav") || box.is("article") || Attributes.isNamed(box.element, SURROUNDINGS);
  }

  private static boolean isPageBoilerplate(Box box) {
    return (box.is("aside") || box.is("header") || box.is("footer"))
        && !Attributes.isNamed(box.element, ARTICLE_NAMES);
  }

  private static boolean isItem(Box box) {
    return box.is("li") || box.is("p") || box.is("a") || box.is("article") || box.is("aside");
  }

  private boolean opensWithLinkedHeading(Box box) {
    return box.paragraphCount() > 0
        && outline.paragraphsIn(box).stream()
            .limit(2)
            .anyMatch(line -> line.isHeading() && line.linkLength() > 0);
  }

  /** Whether the card around a credit has a link that reads like another story's headline. */
  private boolean isTeaser(Box card, Box credit, Place place) {
    return outline
        .linksIn(card)
        .filter(box -> LinkClassifier.mayBeToStory(box.element, url))
        .filter(
            link ->
                link.selfAndAncestors(2)
                    .noneMatch(box -> Attributes.isNamed(box.element, AUTHOR_NAMES)))
        .anyMatch(
            link -> {
              boolean suspect = !isInside(credit) || (place != Place.HEAD && link.offset == 0);
              String label = link.element.text();
              return label.contains(" ")
                  && label.chars().filter(Character::isLetter).count()
                      >= (suspect ? HEADLINE_LENGTH : SURE_HEADLINE_LENGTH);
            });
  }
}
