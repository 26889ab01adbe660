package dev.newsmill.extract;

import org.jspecify.annotations.Nullable;

/** A page's text, with the parts that are found before its main text and its kind. */
record PageLayout(
    Outline outline,
    @Nullable Paragraph headline,
    HeadlineCredits head,
    PageAddress address,
    PeripheralRegions peripheral,
    LiveBlog liveBlog,
    Teasers teasers) {

  static PageLayout of(Outline outline, @Nullable Paragraph headline, Metadata metadata) {
    PageAddress address = PageAddress.of(metadata.url());
    PeripheralRegions peripheral = new PeripheralRegions(outline, headline);
    LiveBlog liveBlog = new LiveBlog(outline, headline, metadata, address, peripheral);
    HeadlineCredits head = HeadlineCredits.of(outline, headline);
    Teasers teasers = new Teasers(outline, headline, head, address, liveBlog);
    return new PageLayout(outline, headline, head, address, peripheral, liveBlog, teasers);
  }
}
