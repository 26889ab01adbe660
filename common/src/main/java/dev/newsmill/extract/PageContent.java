package dev.newsmill.extract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The kind of a page and its text.
 *
 * @param text the main text, which a byline may separate from the standfirst
 * @param withStandfirst all that goes into the body
 */
record PageContent(PageKind kind, List<Paragraph> text, List<Paragraph> withStandfirst) {
  static PageContent of(
      PageLayout layout, Metadata metadata, @Nullable String title, MetadataExcerpt excerpt) {
    List<Paragraph> text = MainText.of(layout, excerpt, layout.teasers()::includes);
    List<Paragraph> whole = Paragraph.union(Standfirst.find(layout, text, excerpt), text);
    PageKind kind = KindClassifier.classify(layout, metadata, title, whole);
    if (kind != PageKind.LISTING) {
      return new PageContent(kind, text, whole);
    }
    // Without its teasers, the text of a listing would be its footer or its cookie banner.
    List<Paragraph> withTeasers = MainText.of(layout, excerpt, paragraph -> false);
    return new PageContent(kind, withTeasers, withTeasers);
  }
}
