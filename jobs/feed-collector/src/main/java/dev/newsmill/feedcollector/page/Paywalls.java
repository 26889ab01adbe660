package dev.newsmill.feedcollector.page;

import dev.newsmill.Internal;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.http.BlockPages;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Paywall detection: recognises a teaser, a login or a consent page in place of an article. */
@Internal
public record Paywalls(BlockPages signs) {
  /** Many sites declare a paywall and send the whole text all the same. */
  private static final int MAX_TEASER_LENGTH = 1500;

  private static final int ENDING_LENGTH = 40;

  /** The extractor may have taken the notice for the end of the text. */
  private static final int NOTICE_LENGTH = 400;

  private static final Pattern NOT_FREE =
      Pattern.compile("(?i)\"isAccessibleForFree\"\\s*:\\s*\"?false");
  private static final String WALL =
      "(?:log-?in|sign-?in|subscribe|subscriptions?|register|paywall|consent|sso|auth)";
  private static final Pattern WALL_URL =
      Pattern.compile("(?i)^" + WALL + "\\..+\\..+/|/" + WALL + "(?:\\.\\w+)?/?$");
  private static final Pattern MISSING = Pattern.compile("(?i)\\b404\\b|not found");

  /** Whether the page that came with a refusal asks for a subscription. */
  public boolean isRefusal(String html) {
    Document page = Jsoup.parse(html);
    return signs.hasSigns(page, page.text());
  }

  /** Whether a redirect to here leads to a login or the like. */
  public static boolean isWall(URI target) {
    return WALL_URL.matcher(target.getHost() + target.getRawPath()).find();
  }

  boolean hides(Document page, ExtractedArticle found) {
    String text = StringUtils.defaultString(found.body());
    boolean isDeclared = isDeclared(page);
    if (text.length() > MAX_TEASER_LENGTH) {
      return isDeclared && endsInNotice(page, text);
    }
    if (isDeclared || (found.kind() != PageKind.LISTING && endsInNotice(page, text))) {
      return true;
    }
    return found.kind() == PageKind.OTHER
        && !MISSING.matcher(page.title()).find()
        && (page.selectFirst("input[type=password]") != null
            || text.toLowerCase(Locale.ROOT).contains("cookie"));
  }

  /** A notice further up, after which the text goes on, hides nothing. */
  private boolean endsInNotice(Document page, String text) {
    String all = page.text();
    String lastParagraph = text.substring(text.lastIndexOf('\n') + 1);
    int end = all.lastIndexOf(StringUtils.right(lastParagraph, ENDING_LENGTH));
    int from = lastParagraph.isEmpty() ? 0 : Math.max(0, end - NOTICE_LENGTH);
    return signs.hasSigns(page, all.substring(from));
  }

  private static boolean isDeclared(Document page) {
    return page.selectFirst("meta[property=article:content_tier][content=locked]") != null
        || page.select("script[type*=ld+json]").stream()
            .anyMatch(script -> NOT_FREE.matcher(script.data()).find());
  }
}
