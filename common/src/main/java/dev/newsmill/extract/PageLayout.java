package dev.newsmill.extract;

import org.jspecify.annotations.Nullable;

/** A page's text, with the parts that are found before its main text and its kind. */
record PageLayout(
    Outline outline,
    @Nullable Paragraph headline,
    PageAddress address,
    Periphery periphery,
    LiveBlog liveBlog,
    Teasers teasers) {

  static PageLayout of(Outline outline, @Nullable Paragraph headline, Metadata metadata) {
    PageAddress address = PageAddress.of(metadata.url());
    Periphery periphery = new Periphery(outline, headline);
    LiveBlog liveBlog = new LiveBlog(outline, headline, metadata, address, periphery);
    Teasers teasers = new Teasers(outline, headline, address, liveBlog);
    return new PageLayout(outline, headline, address, periphery, liveBlog, teasers);
  }
}
