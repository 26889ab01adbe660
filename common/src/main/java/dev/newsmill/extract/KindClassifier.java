package dev.newsmill.extract;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what kind of page this is. A doubtful page is an article, since analyses keep those. */
final class KindClassifier {
  /** An error or login page has no more prose than this. A consent page may. */
  private static final int NOTICE_PROSE = 600;

  private static final int CONSENT_PROSE = 3000;

  /** Beside a login form, less prose than this is the form's own. */
  private static final int LOGIN_PROSE = 100;

  private final PageLayout layout;
  private final Metadata metadata;
  private final List<Paragraph> text;
  private final ListingEvidence evidence;

  private KindClassifier(
      PageLayout layout, Metadata metadata, @Nullable String title, List<Paragraph> text) {
    this.layout = layout;
    this.metadata = metadata;
    this.text = text;
    evidence = new ListingEvidence(layout, metadata, title, text);
  }

  /** The kind of a page that has this main text. */
  static PageKind classify(
      PageLayout layout, Metadata metadata, @Nullable String title, List<Paragraph> text) {
    return new KindClassifier(layout, metadata, title, text).kind();
  }

  private PageKind kind() {
    // An error page may go on to list stories, and a listing's only text may be a cookie banner.
    if (evidence.ownProse() <= NOTICE_PROSE && isTitledAsNotice()) {
      return PageKind.OTHER;
    }
    if (evidence.isListing()) {
      return PageKind.LISTING;
    }
    return !isDeclaredStory() && readsAsNotice() ? PageKind.OTHER : PageKind.ARTICLE;
  }

  /** After a story's headline, a word such as "Consent" in the title names its section or site. */
  private boolean isTitledAsNotice() {
    Paragraph headline = layout.headline();
    String title = metadata.documentTitle();
    if (evidence.isBylined() && !opensAsNotice()) {
      return false;
    }
    if (headline != null && NoticePhrases.isTitle(headline.text())) {
      return true;
    }
    boolean titledAsStory =
        headline != null
            && headline.length() >= ListingEvidence.HEADLINE_LENGTH
            && title.contains(headline.text());
    return !titledAsStory && !isDeclaredStory() && NoticePhrases.isTitle(title);
  }

  private boolean isDeclaredStory() {
    return metadata.linkedData().declares("Article", "Posting")
        || metadata.meta("article:published_time").findAny().isPresent();
  }

  private boolean readsAsNotice() {
    int prose = evidence.ownProse();
    if (prose > NOTICE_PROSE) {
      return prose <= CONSENT_PROSE
          && (isTitledAsNotice() || opensAsNotice())
          && text.stream()
              .anyMatch(paragraph -> TextUtils.fold(paragraph.text()).contains("cookie"));
    }
    return layout.outline().paragraphs().isEmpty()
        || opensAsNotice()
        || (prose < LOGIN_PROSE
            && !evidence.opensAsStory()
            && !evidence.isBylined()
            && asksForPassword());
  }

  private boolean opensAsNotice() {
    Stream<Paragraph> first = text.stream().filter(p -> p.prose() > 0 || text.size() == 1).limit(1);
    return Stream.concat(Stream.ofNullable(layout.headline()), first)
        .anyMatch(paragraph -> NoticePhrases.isOpening(paragraph.text()));
  }

  /** Many sites have a login form above the headline of every page. */
  private boolean asksForPassword() {
    Paragraph headline = layout.headline();
    int top = headline == null ? -1 : headline.index();
    return !evidence.hasTeasers()
        && layout.outline().boxes().stream()
            .anyMatch(
                box ->
                    box.is("input")
                        && box.openedIn > top
                        && !layout.peripheral().includes(box)
                        && Attributes.of(box.element, "type").equalsIgnoreCase("password"));
  }
}
