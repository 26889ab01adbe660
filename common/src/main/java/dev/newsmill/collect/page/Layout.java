package dev.newsmill.collect.page;

import dev.newsmill.Internal;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.html.Selectors;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Scraping rules: the CSS selectors for one site's pages. The general extractor finds what they
 * miss.
 *
 * @param clutter what to take out of the body
 * @param closingLines credits and the like, which are dropped from the end of the body
 * @param notArticle marks a page that only lists others
 * @param laterPages links to the rest of a story that is cut into pages
 * @param singlePage the NAME=VALUE with which a URL gives all of such a story
 */
public record Layout(
    Selectors title,
    Selectors date,
    Selectors section,
    Selectors body,
    Selectors clutter,
    List<Pattern> closingLines,
    Selectors notArticle,
    Selectors laterPages,
    String singlePage)
    implements Serializable {

  /** Less than this from the general extractor is a menu or a notice. */
  private static final int MIN_GUESSED_BODY_LENGTH = 100;

  private static final int MAX_CLOSING_LINE_LENGTH = 500;
  private static final String BETWEEN_PARAGRAPHS = "\n\n";

  public static Layout read(Settings settings) {
    String singlePage = settings.text("page.single-page").orElse("");
    settings.require(
        singlePage.matches("([\\w.-]+=.*)?"),
        "page.single-page",
        "Write NAME=VALUE, as in pagewanted=all.");
    return new Layout(
        Selectors.read(settings, "page.title"),
        Selectors.read(settings, "page.date"),
        Selectors.read(settings, "page.section"),
        Selectors.read(settings, "page.body"),
        Selectors.read(settings, "page.clutter"),
        settings.patterns("page.closing-lines"),
        Selectors.read(settings, "page.not-article"),
        Selectors.read(settings, "page.later-pages"),
        singlePage);
  }

  /** The paragraphs of an element, or null if it has no text. */
  public static @Nullable String textOf(Element content) {
    return joined(ArticleExtractor.paragraphs(content));
  }

  /** The body is null if there is none, and a guess if {@link #matchesBody} is false. */
  public ExtractedArticle extract(Document page, Lead lead) {
    ExtractedArticle guess = ArticleExtractor.extract(page);
    boolean isListing = notArticle.matches(page);
    String guessedBody =
        StringUtils.length(guess.body()) < MIN_GUESSED_BODY_LENGTH || isListing
            ? null
            : guess.body();
    Instant published =
        date.values(page).map(PageDates::parse).flatMap(Optional::stream).findFirst().orElse(null);
    return new ExtractedArticle(
        title
            .values(page)
            .findFirst()
            .orElse(ObjectUtils.firstNonNull(guess.title(), lead.title())),
        ObjectUtils.firstNonNull(published, lead.published(), guess.published()),
        section.values(page).findFirst().orElse(guess.section()),
        guess.authors(),
        guess.summary(),
        selectedBody(page).orElse(guessedBody),
        guess.language(),
        isListing ? PageKind.LISTING : guess.kind());
  }

  /** Whether the page has its text where the selectors look. */
  @Internal
  public boolean matchesBody(Document page) {
    return selectedBody(page).isPresent();
  }

  /** The URL of the whole story, if this page is only the first of several. */
  @Internal
  public Optional<URI> singlePageUrl(Document page, URI url) {
    String name = StringUtils.substringBefore(singlePage, '=');
    if (name.isEmpty()) {
      return Optional.empty();
    }
    boolean cut =
        laterPages.first(page).stream()
            .flatMap(link -> WebUrls.parse(link.absUrl("href")).stream())
            .anyMatch(link -> link.getRawPath().equals(url.getRawPath()));
    return Optional.of(WebUrls.with(url, name, StringUtils.substringAfter(singlePage, '=')))
        .filter(whole -> cut && !whole.equals(url));
  }

  private Optional<String> selectedBody(Document page) {
    return body.each(page).map(this::story).filter(Objects::nonNull).findFirst();
  }

  private @Nullable String story(Elements parts) {
    Element story = new Element("div");
    Set<Element> all = new HashSet<>(parts);
    for (Element part : parts) {
      if (part.parents().stream().noneMatch(all::contains)) {
        story.appendElement("div").appendChild(part.clone());
      }
    }
    clutter.removeFrom(story);
    List<String> paragraphs = ArticleExtractor.paragraphs(story);
    int end = paragraphs.size();
    while (end > 1 && isClosingLine(paragraphs.get(end - 1))) {
      end--;
    }
    return joined(paragraphs.subList(0, end));
  }

  private boolean isClosingLine(String paragraph) {
    return paragraph.length() <= MAX_CLOSING_LINE_LENGTH
        && closingLines.stream().anyMatch(line -> line.matcher(paragraph).find());
  }

  private static @Nullable String joined(List<String> paragraphs) {
    return paragraphs.isEmpty() ? null : String.join(BETWEEN_PARAGRAPHS, paragraphs);
  }
}
