package dev.newsmill.extract;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Scores the elements to find the core of the article: the one with the most prose close together.
 * Markup and position only weigh the candidates and rule none out, so a misleading class cannot
 * lose the text.
 */
final class ContentScorer {
  /** The share of its score that a group of paragraphs passes to a parent with other prose. */
  private static final double NESTING_DECAY = 0.5;

  /** These are part of the text around them, and pass on their whole score. */
  private static final Set<String> PARTS_OF_TEXT =
      TextUtils.wordSet("ul ol dl blockquote table tbody");

  private static final double BODY_WEIGHT = 1.5;
  private static final double QUOTED_WEIGHT = 1.5;
  private static final double TEASER_WEIGHT = 0.01;

  /** A long standfirst must not pass for the whole of a short story. It is added afterwards. */
  private static final double STANDFIRST_WEIGHT = 0.4;

  private static final double ABOVE_HEADLINE_WEIGHT = 0.4;

  /** This much prose between the headline and a candidate halves its score. */
  private static final double HALVING_DISTANCE = 1500;

  private final Outline outline;
  private final @Nullable Paragraph headline;
  private final Predicate<Paragraph> isTeaser;
  private final MarkupWeights markupWeights;
  private final MetadataExcerpt excerpt;

  ContentScorer(
      Outline outline,
      @Nullable Paragraph headline,
      MarkupWeights markupWeights,
      MetadataExcerpt excerpt,
      Predicate<Paragraph> isTeaser) {
    this.outline = outline;
    this.headline = headline;
    this.isTeaser = isTeaser;
    this.markupWeights = markupWeights;
    this.excerpt = excerpt;
  }

  /** The whole page, if none of it is prose. */
  Box find() {
    double[] scores = proseScores();
    double[] proseBefore = weightedProseBefore();
    Box best = outline.root();
    double bestScore = 0;
    for (Box box : outline.boxes()) {
      if (box.prose > 0) {
        double score =
            scores[box.index] * markupWeights.inherited(box) * proximity(box, proseBefore);
        score *= box.role == Role.BODY ? BODY_WEIGHT : 1;
        if (score >= bestScore) {
          best = box;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private double[] proseScores() {
    List<Box> boxes = outline.boxes();
    double[] scores = new double[boxes.size()];
    for (Paragraph paragraph : outline.paragraphs()) {
      if (paragraph.prose() > 0) {
        scores[paragraph.box().index] += paragraph.prose() * weight(paragraph);
      }
    }
    for (int i = boxes.size() - 1; i >= 0; i--) {
      Box box = boxes.get(i);
      if (box.parent != null) {
        scores[box.parent.index] +=
            scores[i] * markupWeights.own(box) * (isGroup(box) ? NESTING_DECAY : 1);
      }
    }
    return scores;
  }

  private double weight(Paragraph paragraph) {
    if (isTeaser.test(paragraph)) {
      return TEASER_WEIGHT;
    }
    if (headline != null && Standfirst.isMarked(paragraph, headline)) {
      return STANDFIRST_WEIGHT;
    }
    return excerpt.quotes(paragraph) ? QUOTED_WEIGHT : 1;
  }

  private static boolean isGroup(Box box) {
    return box.paragraphCount() > 1
        && box.parent != null
        && box.parent.prose > box.prose
        && !PARTS_OF_TEXT.contains(box.element.normalName());
  }

  private double[] weightedProseBefore() {
    double[] totals = new double[outline.paragraphs().size() + 1];
    for (Paragraph paragraph : outline.paragraphs()) {
      int i = paragraph.index();
      totals[i + 1] = totals[i] + paragraph.prose() * markupWeights.inherited(paragraph.box());
    }
    return totals;
  }

  private double proximity(Box box, double[] proseBefore) {
    if (headline == null || box.holds(headline)) {
      return 1;
    }
    if (box.end <= headline.index()) {
      return ABOVE_HEADLINE_WEIGHT;
    }
    double distance = proseBefore[box.start] - proseBefore[headline.index() + 1];
    return 1 / (1 + distance / HALVING_DISTANCE);
  }
}
