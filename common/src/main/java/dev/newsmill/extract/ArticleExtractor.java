package dev.newsmill.extract;

import dev.newsmill.Internal;
import dev.newsmill.html.DomLimit;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Main-content extraction (boilerplate removal): finds the article and its metadata on a page of
 * any site, in any language.
 */
public final class ArticleExtractor {
  /** JSON-LD gives the body when it has this many times the text that the markup has. */
  private static final int DECLARED_BODY_ADVANTAGE = 4;

  private record Story(
      Outline outline, TitleFinder titles, PageContent content, @Nullable String body) {
    static Story of(Document page, Metadata metadata) {
      Outline outline = Outline.of(page);
      TitleFinder titles = new TitleFinder(metadata, outline);
      PageLayout layout = PageLayout.of(outline, titles.headline(), metadata);
      String declaredBody = declaredBody(metadata.linkedData(), layout.liveBlog());
      MetadataExcerpt excerpt =
          new MetadataExcerpt(declaredBody + StringUtils.defaultString(summary(metadata)));
      PageContent content = PageContent.of(layout, metadata, titles.title(), excerpt);
      return new Story(
          outline, titles, content, chooseBody(join(content.withStandfirst()), declaredBody));
    }
  }

  private ArticleExtractor() {}

  /**
   * Extracts the article in time linear in the size of the page, which is left unchanged. Threads
   * may call this at once. A page that is not an article gives the most article-like text on it.
   *
   * @param page its {@link Document#location() location} is its URL, or empty
   */
  public static ExtractedArticle extract(Document page) {
    return extract(page, null);
  }

  /** Extracts the article of a page that was captured at that time, if the time is known. */
  public static ExtractedArticle extract(Document page, @Nullable Instant captured) {
    Metadata metadata = new Metadata(page);
    Story story = Story.of(page, metadata);
    String language = PageLanguage.of(metadata, story.body());
    CreditRegions credits =
        new CreditRegions(
            story.outline(), story.titles().headline(), story.content().text(), metadata.url());
    return new ExtractedArticle(
        story.titles().title(),
        PublicationDate.of(metadata, credits, language, captured),
        section(metadata, credits),
        Authors.of(metadata, credits),
        summary(metadata),
        story.body(),
        language,
        story.content().kind());
  }

  /** Only the title, summary, body and kind, which is quicker and needs no language model. */
  @Internal
  public static ExtractedArticle textOf(Document page) {
    Metadata metadata = new Metadata(page);
    Story story = Story.of(page, metadata);
    return new ExtractedArticle(
        story.titles().title(),
        null,
        null,
        List.of(),
        summary(metadata),
        story.body(),
        null,
        story.content().kind());
  }

  /** Only the body. Empty if the page has no text. */
  @Internal
  public static String bodyOf(Document page) {
    return StringUtils.defaultString(textOf(page).body());
  }

  /** All the text of an element that is known to hold an article, cut as a browser would cut it. */
  public static List<String> paragraphs(Element content) {
    Document page = Document.createShell("");
    page.body().appendChild(content.clone());
    return Outline.of(page).paragraphs().stream().map(Paragraph::text).toList();
  }

  private static @Nullable String summary(Metadata metadata) {
    return first(
        Stream.concat(
            metadata.meta("og:description", "description", "twitter:description"),
            metadata.linkedData().values("description")));
  }

  private static @Nullable String section(Metadata metadata, CreditRegions credits) {
    return first(
        Stream.of(
                metadata.meta("article:section"),
                metadata.linkedOrMeta(
                    "articleSection", "articlesection", "section", "parsely-section"),
                credits.sections())
            .flatMap(sections -> sections));
  }

  private static String declaredBody(LinkedData data, LiveBlog shown) {
    Stream<String> entries = shown.entries().isEmpty() ? data.liveBlogEntries() : Stream.empty();
    return Stream.concat(Stream.of(data.articleBody()), entries)
        .map(ArticleExtractor::plainText)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** The markup has the better paragraphs, but none where a script is to fill them in. */
  private static @Nullable String chooseBody(String shown, String declared) {
    String body = declared.length() > DECLARED_BODY_ADVANTAGE * shown.length() ? declared : shown;
    return body.isEmpty() ? null : body;
  }

  /** The paragraphs of a body that is given as HTML, or as text with a line to a paragraph. */
  public static String plainText(String articleBody) {
    if (articleBody.isEmpty()) {
      return "";
    }
    String html = articleBody.contains("</p>") ? articleBody : articleBody.replace("\n", "<p>");
    // Lines, and tags that JSON-LD had escaped, were not counted when the page was let through.
    return DomLimit.pieces(html).stream()
        .map(piece -> join(Outline.of(Jsoup.parse(piece)).paragraphs()))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private static String join(List<Paragraph> paragraphs) {
    return paragraphs.stream().map(Paragraph::text).collect(Collectors.joining("\n\n"));
  }

  private static @Nullable String first(Stream<String> values) {
    return values.filter(value -> !value.isEmpty()).findFirst().orElse(null);
  }
}
