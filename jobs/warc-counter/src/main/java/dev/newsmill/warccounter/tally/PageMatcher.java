package dev.newsmill.warccounter.tally;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.html.PageCharset;
import dev.newsmill.terms.ArticlePrefilter;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import dev.newsmill.warccounter.page.Urls;
import dev.newsmill.warccounter.terms.TermMatcher;
import dev.newsmill.warccounter.text.HtmlScanner;
import dev.newsmill.warccounter.text.PageText;
import dev.newsmill.warccounter.text.PageTextReader;
import dev.newsmill.warccounter.text.TextEngine;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the terms in one page after another, within the question's scope. It counts nothing. */
final class PageMatcher {
  private static final PageText NO_TEXT = new PageText("", Bytes.of(""));

  /**
   * How a page was read.
   *
   * @param article null unless it had to be extracted
   * @param byJsoup whether the scanner could not, or was not to, read the page
   */
  record Reading(String title, @Nullable ExtractedArticle article, boolean byJsoup) {}

  private final Question question;
  private final boolean needsAllFields;
  private final PageTextReader texts;
  private final HtmlScanner scanner = HtmlScanner.forArticles();
  private final ArticlePrefilter prefilter;
  private final TermMatcher inText;
  private final TermMatcher inLabels;

  /** With {@code needsAllFields}, an extracted article also gets its date, authors and so on. */
  PageMatcher(Question question, boolean needsAllFields) {
    this.needsAllFields = needsAllFields;
    this.question = question;
    texts = new PageTextReader(question.engine());
    prefilter = new ArticlePrefilter(question.terms().toGroups());
    inText = new TermMatcher(question.terms());
    inLabels = new TermMatcher(question.terms());
  }

  /** Forgets the last page, and matches this one. */
  Reading read(Page page) throws UnreadablePage {
    if (page.html() && question.scope() == Scope.ARTICLE) {
      return readArticle(
          page, question.engine() == TextEngine.SCANNER ? scanner.scan(page.utf8()) : null);
    }
    PageText visible = texts.read(page);
    match(visible, page.url());
    return new Reading(visible.title(), null, texts.usedJsoup());
  }

  private Reading readArticle(Page page, @Nullable PageText scanned) throws UnreadablePage {
    if (scanned != null
        && !prefilter.mayMatch(scanned.text().asUtf8())
        && !urlRelates(page.url())) {
      match(NO_TEXT, "");
      return new Reading("", null, false);
    }
    if (!page.fitsInADom()) {
      throw UnreadablePage.tooManyTags();
    }
    ExtractedArticle article = needsAllFields ? page.extract() : textOf(page, scanned != null);
    String title = StringUtils.defaultString(article.title());
    if (article.kind() == PageKind.ARTICLE) {
      String text = apart(title, article.summary(), article.body());
      match(new PageText(title, Bytes.of(text)), page.url());
    } else {
      match(NO_TEXT, "");
    }
    return new Reading(title, article, scanned == null);
  }

  private ExtractedArticle textOf(Page page, boolean isScanned) {
    Page lean =
        isScanned
            ? new Page(
                page.url(), page.captured(), true, scanner.withoutCode(), new PageCharset(UTF_8, 0))
            : page;
    return ArticleExtractor.textOf(lean.parse());
  }

  private boolean urlRelates(String url) {
    inLabels.scan(Urls.words(url));
    return relatesToAny(inLabels);
  }

  private void match(PageText page, String url) {
    inText.scan(page.text());
    inLabels.scan(Bytes.of(page.title() + " | " + Urls.words(url)));
  }

  // The bar keeps a term from matching across two of them.
  private static String apart(String title, @Nullable String summary, @Nullable String body) {
    return Stream.of(title, summary, body)
        .filter(StringUtils::isNotEmpty)
        .collect(Collectors.joining(" | "));
  }

  /** The terms that count as occurrences. */
  TermMatcher inText() {
    return inText;
  }

  /** The terms in the title and the URL, which only relate a page. */
  TermMatcher inLabels() {
    return inLabels;
  }

  boolean relatesTo(int group) {
    return inText.relatesTo(group) || inLabels.relatesTo(group);
  }

  boolean relatesToAny() {
    return relatesToAny(inText) || relatesToAny(inLabels);
  }

  private boolean relatesToAny(TermMatcher matcher) {
    for (int nth = 0; nth < matcher.foundTerms(); nth++) {
      if (question.terms().all().get(matcher.foundTerm(nth)).relates()) {
        return true;
      }
    }
    return false;
  }
}
