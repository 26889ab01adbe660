package dev.newsmill.extract;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Grows the core of an article to its full extent and picks the paragraphs to keep. */
final class MainText {
  /** How many of the core's ancestors that have more prose are tried as the extent. */
  private static final int MAX_WIDENINGS = 3;

  /** The core's surroundings are taken if they add this share of prose, however marked up. */
  private static final double MIN_GAIN_SHARE = 0.5;

  private final Outline outline;
  private final @Nullable Paragraph headline;
  private final LiveBlog liveBlog;
  private final Predicate<Paragraph> isTeaser;
  private final Box core;
  private final TemplateMatcher templates;
  private final BoilerplateFilter boilerplate;

  private MainText(PageLayout layout, MetadataExcerpt excerpt, Predicate<Paragraph> isTeaser) {
    this.isTeaser = isTeaser;
    liveBlog = layout.liveBlog();
    outline = layout.outline();
    headline = layout.headline();
    MarkupWeights markupWeights = new MarkupWeights(outline, headline);
    core = new ContentScorer(outline, headline, markupWeights, excerpt, isTeaser).find();
    templates = new TemplateMatcher(outline, core);
    boilerplate = new BoilerplateFilter(outline, core, markupWeights, templates);
  }

  static List<Paragraph> of(
      PageLayout layout, MetadataExcerpt excerpt, Predicate<Paragraph> isTeaser) {
    return layout.outline().paragraphs().isEmpty()
        ? List.of()
        : new MainText(layout, excerpt, isTeaser).paragraphs();
  }

  private List<Paragraph> paragraphs() {
    List<Paragraph> kept = keptIn(extent());
    if (Paragraph.proseOf(kept) == 0 && core.prose > 0) {
      // Everything looks like boilerplate, so its signs mean nothing on this page.
      kept = outline.paragraphsIn(core).stream().filter(p -> p.prose() > 0).toList();
    }
    return ParagraphTrimmer.apply(withLiveEntries(kept), outline, headline, liveBlog);
  }

  /** Each entry is judged by itself, since a live blog may lie apart from its introduction. */
  private List<Paragraph> withLiveEntries(List<Paragraph> kept) {
    return Paragraph.union(
        kept,
        liveBlog.entries().stream()
            .flatMap(
                entry ->
                    entry.paragraphs().stream().filter(p -> !BoilerplateFilter.isInEntry(entry, p)))
            .toList());
  }

  private Box extent() {
    Box extent = core;
    Box inner = core;
    int widenings = 0;
    while (inner.parent != null && widenings < MAX_WIDENINGS && !isWholeArticle(inner)) {
      Box outer = inner.parent;
      if (outer.prose > inner.prose) {
        boolean mayBeLoose = widenings == 0 && core.role != Role.BODY;
        List<Paragraph> gain = gain(extent, outer);
        if (continuesTheTemplate(gain) || (mayBeLoose && continuesLoosely(gain, outer))) {
          extent = outer;
        }
        widenings++;
      }
      inner = outer;
    }
    return extent;
  }

  private boolean isWholeArticle(Box box) {
    return box.is("article") && box.holds(headline);
  }

  private List<Paragraph> gain(Box inner, Box outer) {
    return keptIn(outer).stream().filter(p -> !inner.holds(p) && !p.equals(headline)).toList();
  }

  private boolean continuesTheTemplate(List<Paragraph> gain) {
    int typical = Paragraph.proseOf(gain.stream().filter(templates::isTypical).toList());
    return 2 * typical > Paragraph.proseOf(gain);
  }

  /** Plain paragraphs right beside the core, or much dense prose of any kind. */
  private boolean continuesLoosely(List<Paragraph> gain, Box outer) {
    int prose = Paragraph.proseOf(gain);
    int beside = Paragraph.proseOf(gain.stream().filter(p -> isPlainChild(p, outer)).toList());
    int rest = gain.stream().mapToInt(Paragraph::length).sum() - prose;
    return 2 * beside > prose || (prose > MIN_GAIN_SHARE * core.prose && prose > 2 * rest);
  }

  private static boolean isPlainChild(Paragraph paragraph, Box parent) {
    Box block = paragraph.block();
    return block.is("p") && parent.equals(block.parent) && !block.element.hasAttr("class");
  }

  private List<Paragraph> keptIn(Box box) {
    return outline.paragraphsIn(box).stream()
        .filter(p -> !boilerplate.includes(p) && !isTeaser.test(p))
        .toList();
  }
}
