package dev.newsmill.warccounter.source;

import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import org.jspecify.annotations.Nullable;

/** The values of a page's article, in the order of {@link WarcSchema#ARTICLE}. */
final class ArticleStruct {
  private ArticleStruct() {}

  static @Nullable Object[] of(Page page, @Nullable Boolean truncated) throws UnreadablePage {
    if (page.html() && !page.fitsInADom()) {
      throw UnreadablePage.tooManyTags();
    }
    ExtractedArticle found = UnreadablePage.guard(page::extract);
    return new @Nullable Object[] {
      found.title(),
      found.published(),
      found.section(),
      found.authors().toArray(String[]::new),
      found.summary(),
      found.body(),
      found.language(),
      found.kind().label(),
      truncated,
      null
    };
  }

  /** Even the kind is null, so that the page cannot pass for one without an article. */
  static @Nullable Object[] ofFailure(UnreadablePage failure, @Nullable Boolean truncated) {
    @Nullable Object[] values = new Object[WarcSchema.ARTICLE.fields().length];
    values[WarcSchema.ARTICLE.fieldIndex("truncated")] = truncated;
    values[WarcSchema.ARTICLE.fieldIndex("error")] = failure.getMessage();
    return values;
  }
}
