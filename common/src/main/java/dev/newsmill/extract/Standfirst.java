package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the standfirst (the summary below a headline), and first paragraphs that the markup sets
 * apart from the text.
 */
final class Standfirst {
  private static final int MAX_PARAGRAPHS = 3;

  /** How many paragraphs below the headline it may stand. */
  private static final int MAX_DISTANCE = 60;

  private static final int MIN_LENGTH = 50;

  /** A shorter heading is a second headline, and no part of the text. */
  private static final int MIN_HEADING_LENGTH = 130;

  private static final double MAX_LINK_SHARE = 0.3;

  /** A line with more digits than this gives dates. */
  private static final double MAX_DIGIT_SHARE = 0.15;

  /** Paragraphs that agree in so many letters are the same. */
  private static final int OPENING_LENGTH = 50;

  private static final int MAX_DEPTH = 12;
  private static final Set<String> NAMES =
      TextUtils.wordSet(
          """
          standfirst lead lede intro introduction abstract excerpt summary dek deck preamble
          preface teaser description subtitle subhead subheading subheadline strapline
          vorspann einleitung chapo chapeau entradilla bajada sommario ingress perex
          """);
  private static final Set<String> CREDIT_NAMES =
      TextUtils.wordSet("caption credit credits author authors byline image photo video");

  private final Paragraph headline;
  private final Paragraph opening;
  private final MetadataExcerpt excerpt;

  private Standfirst(Paragraph headline, Paragraph opening, MetadataExcerpt excerpt) {
    this.headline = headline;
    this.opening = opening;
    this.excerpt = excerpt;
  }

  /**
   * The paragraphs between the headline and the text that belong to the text, and are not in it.
   */
  static List<Paragraph> find(PageLayout layout, List<Paragraph> text, MetadataExcerpt excerpt) {
    Paragraph headline = layout.headline();
    Paragraph opening = text.stream().filter(p -> p.prose() > 0).findFirst().orElse(null);
    if (headline == null || opening == null || opening.index() <= headline.index()) {
      return List.of();
    }
    Standfirst standfirst = new Standfirst(headline, opening, excerpt);
    List<String> known = new ArrayList<>(List.of(TextUtils.fold(headline.text())));
    text.stream().limit(2 * MAX_PARAGRAPHS).forEach(p -> known.add(TextUtils.fold(p.text())));
    List<Paragraph> found = new ArrayList<>();
    int end = Math.min(opening.index(), headline.index() + MAX_DISTANCE);
    for (Paragraph paragraph : layout.outline().paragraphs().subList(headline.index() + 1, end)) {
      if (found.size() < MAX_PARAGRAPHS
          && !layout.teasers().includes(paragraph)
          && standfirst.fits(paragraph)) {
        String letters = TextUtils.fold(paragraph.text());
        String start = StringUtils.left(letters, OPENING_LENGTH);
        if (known.stream().noneMatch(other -> other.contains(start))) {
          found.add(paragraph);
          known.add(letters);
        }
      }
    }
    return found;
  }

  /** Whether a paragraph near the headline is in a header, or is named as a standfirst. */
  static boolean isMarked(Paragraph paragraph, Paragraph headline) {
    int below = paragraph.index() - headline.index();
    return below > 0
        && below < MAX_DISTANCE
        && paragraph
            .box()
            .isWithin(MAX_DEPTH, box -> isNamed(box) || (box.is("header") && box.holds(headline)));
  }

  private boolean fits(Paragraph paragraph) {
    if (!isRunningText(paragraph)) {
      return false;
    }
    List<Box> around =
        paragraph
            .box()
            .selfAndAncestors(MAX_DEPTH)
            .takeWhile(box -> !box.holds(headline) && !box.holds(opening))
            .toList();
    if (around.stream().anyMatch(Standfirst::rulesOut)) {
      return false;
    }
    boolean inBoilerplate =
        around.stream()
            .anyMatch(box -> box.role.isBoilerplate() && !box.is("header") && !isNamed(box));
    boolean plain =
        TextUtils.endsSentence(paragraph.text())
            && around.stream().noneMatch(BoilerplateFilter::isPicture)
            && (paragraph.block().is("p") || paragraph.isHeading());
    return excerpt.quotes(paragraph)
        || (!inBoilerplate && (plain || around.stream().anyMatch(Standfirst::isNamed)));
  }

  private static boolean isRunningText(Paragraph paragraph) {
    long digits = paragraph.text().chars().filter(Character::isDigit).count();
    return paragraph.length() >= (paragraph.isHeading() ? MIN_HEADING_LENGTH : MIN_LENGTH)
        && paragraph.linkShare() <= MAX_LINK_SHARE
        && digits <= MAX_DIGIT_SHARE * paragraph.length();
  }

  private static boolean rulesOut(Box box) {
    return box.role == Role.HIDDEN
        || box.role == Role.COMMENTS
        || box.is("figure")
        || box.is("figcaption")
        || Attributes.isNamed(box.element, CREDIT_NAMES);
  }

  private static boolean isNamed(Box box) {
    return box.paragraphCount() <= MAX_PARAGRAPHS && Attributes.isNamed(box.element, NAMES);
  }
}
