package dev.newsmill.warccounter.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.html.PageCharset;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Article extraction (boilerplate removal) for HTML that is already in a DataFrame. */
public final class ArticleExtraction {
  private static final Logger LOG = LoggerFactory.getLogger(ArticleExtraction.class);
  private static final int MAX_WARNINGS = 5;

  private ArticleExtraction() {}

  /**
   * The article of each page, as a struct like the {@code article} column of {@link
   * WarcDataSource}. Nothing is registered in the session.
   *
   * <pre>{@code
   * pages.select(extractArticle(col("html"), col("url")).as("article")).select("article.*")
   * }</pre>
   *
   * <p>Its fields are {@code title}, {@code published}, {@code section}, {@code authors}, {@code
   * summary}, {@code body}, {@code language} and {@code kind} ({@code article}, {@code listing} or
   * {@code other}); {@code truncated}, which only an archive can tell and so is null here; and
   * {@code error}. A page that cannot be read, as when it is larger than warc-counter's default
   * {@code max-page-size}, has the reason in {@code error}, and null in the other fields.
   *
   * @param html strings, or bytes whose charset is found as in a web archive; null gives null
   * @param url the page's address, which helps to find its date and kind; it may be null
   */
  public static Column extractArticle(Column html, Column url) {
    return functions
        .udf(new Extractor(WarcOptions.defaultMaxPageSize()), WarcSchema.ARTICLE)
        .withName("extract_article")
        .apply(html, url.cast(DataTypes.StringType));
  }

  private static final class Extractor
      implements UDF2<@Nullable Object, @Nullable String, @Nullable Row> {
    private static final long serialVersionUID = 1L;

    private final int maxPageSize;

    /** Each task has its own copy of the function, and so of this count. */
    private transient int warnings;

    Extractor(int maxPageSize) {
      this.maxPageSize = maxPageSize;
    }

    @Override
    public @Nullable Row call(@Nullable Object html, @Nullable String url) {
      if (html == null) {
        return null;
      }
      String address = StringUtils.defaultString(url);
      try {
        return RowFactory.create(ArticleStruct.of(page(html, address), null));
      } catch (UnreadablePage e) {
        if (warnings < MAX_WARNINGS) {
          warnings++;
          LOG.warn(
              "Cannot extract the article of \"{}\": {}. The field error marks every such page.",
              Secrets.mask(address),
              e.getMessage());
        }
        return RowFactory.create(ArticleStruct.ofFailure(e, null));
      }
    }

    private Page page(Object html, String url) throws UnreadablePage {
      if (html instanceof byte[] bytes) {
        requireSize(bytes.length);
        return UnreadablePage.guard(() -> Page.ofHtml(url, null, Bytes.of(bytes), ""));
      }
      if (html instanceof String text) {
        // It is decoded already, so a charset in its meta tag must not count.
        Bytes utf8 = Bytes.of(text);
        requireSize(utf8.length());
        int mark = text.startsWith("\uFEFF") ? 3 : 0;
        return new Page(url, null, true, utf8, new PageCharset(UTF_8, mark));
      }
      throw new UserError(
          "Cannot extract an article from a value of the type %s. Give a string or binary column of HTML."
              .formatted(html.getClass().getSimpleName()));
    }

    private void requireSize(int bytes) throws UnreadablePage {
      if (bytes > maxPageSize) {
        throw UnreadablePage.tooLarge(maxPageSize);
      }
    }
  }
}
