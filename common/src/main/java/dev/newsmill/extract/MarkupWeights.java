package dev.newsmill.extract;

import org.jspecify.annotations.Nullable;

/** A weight of at most 1 for each element: how likely its markup makes it to hold the article. */
final class MarkupWeights {
  private static final double BOILERPLATE = 0.25;
  private static final double COMMENTS = 0.1;

  /** With less prose than this, an element holds the top of an article and not its text. */
  private static final int STORY_PROSE = 400;

  private static final double STORY_SHARE = 0.75;

  /** A byline and a date have no more prose than this. */
  private static final int BYLINE_PROSE = 100;

  private final Outline outline;
  private final @Nullable Paragraph headline;
  private final @Nullable Box story;
  private final @Nullable Paragraph opening;
  private final double[] inherited;

  MarkupWeights(Outline outline, @Nullable Paragraph headline) {
    this.outline = outline;
    this.headline = headline;
    story = headline == null ? null : storyAround(headline);
    opening = headline == null ? null : openingAfter(headline);
    inherited = new double[outline.boxes().size()];
    for (Box box : outline.boxes()) {
      inherited[box.index] = box.parent == null ? 1 : Math.min(inherited(box.parent), own(box));
    }
  }

  /** The weight of an element by its own markup. */
  double own(Box box) {
    if (isAnotherStory(box)) {
      return BOILERPLATE;
    }
    if (!box.role.isBoilerplate() || wrapsTheArticle(box)) {
      return 1;
    }
    return box.role == Role.COMMENTS ? COMMENTS : BOILERPLATE;
  }

  /** The lowest weight on the path to an element, so nested wrappers are penalised only once. */
  double inherited(Box box) {
    return inherited[box.index];
  }

  private boolean wrapsTheArticle(Box box) {
    boolean holdsMostProse = 2 * box.prose > outline.root().prose;
    return box.holds(headline)
        || box.length == outline.root().length
        || (box.role == Role.BOILERPLATE && holdsMostProse && box.holds(opening))
        || (box.role == Role.BOILERPLATE && fillsTheStory(box));
  }

  /** Whether an element holds the bulk of the headline's article element, and many paragraphs. */
  private boolean fillsTheStory(Box box) {
    return story != null
        && story.holds(box)
        && box.prose >= 2 * STORY_PROSE
        && box.prose > STORY_SHARE * story.prose;
  }

  /** Pages that scroll without end have the next articles ready below their own. */
  private boolean isAnotherStory(Box box) {
    return story != null && box.is("article") && !box.holds(story) && !story.holds(box);
  }

  private static @Nullable Box storyAround(Paragraph headline) {
    Box box = headline.box();
    while (box != null && !box.is("article")) {
      box = box.parent;
    }
    return box != null && box.prose >= STORY_PROSE ? box : null;
  }

  private @Nullable Paragraph openingAfter(Paragraph headline) {
    int prose = 0;
    for (int i = headline.index() + 1; i < outline.paragraphs().size(); i++) {
      prose += outline.paragraphs().get(i).prose();
      if (prose > BYLINE_PROSE) {
        return outline.paragraphs().get(i);
      }
    }
    return null;
  }
}
