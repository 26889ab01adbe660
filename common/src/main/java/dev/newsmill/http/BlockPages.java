package dev.newsmill.http;

import dev.newsmill.html.Selectors;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;

/**
 * Bot-block detection: recognises the challenge or denial page that a site sends to a robot.
 *
 * @param phrases in lower case
 */
public record BlockPages(Selectors markup, List<String> phrases) implements Serializable {
  /** Longer text is an article, which may well quote the phrases or load the same scripts. */
  private static final int MAX_CHARACTERS = 1500;

  static BlockPages read(Settings settings) {
    return new BlockPages(
        Selectors.read(settings, "block-page.markup"),
        settings.texts("block-page.phrases").stream()
            .filter(StringUtils::isNotBlank)
            .map(BlockPages::fold)
            .toList());
  }

  /** Whether the page, of which {@code text} is the main text or all, is a block or a challenge. */
  public boolean include(Document page, String text) {
    return text.length() <= MAX_CHARACTERS
        && (markup.matches(page)
            || phrases.stream().anyMatch(fold(page.title() + " " + text)::contains));
  }

  private static String fold(String text) {
    return StringUtils.normalizeSpace(text).replace('’', '\'').toLowerCase(Locale.ROOT);
  }
}
