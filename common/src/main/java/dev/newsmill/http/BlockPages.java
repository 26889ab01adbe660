package dev.newsmill.http;

import dev.newsmill.Internal;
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

  /** Reads the {@code markup} and {@code phrases} of a group of settings. */
  @Internal
  public static BlockPages read(Settings settings, String group) {
    return new BlockPages(
        Selectors.read(settings, group + ".markup"),
        settings.texts(group + ".phrases").stream()
            .filter(StringUtils::isNotBlank)
            .map(BlockPages::fold)
            .toList());
  }

  /** Whether the page, of which {@code text} is the main text or all, is a block or a challenge. */
  public boolean include(Document page, String text) {
    return text.length() <= MAX_CHARACTERS && hasSigns(page, text);
  }

  /** Whether the page has the markup or one of the phrases, however long it is. */
  @Internal
  public boolean hasSigns(Document page, String text) {
    return markup.matches(page)
        || phrases.stream().anyMatch(fold(page.title() + " " + text)::contains);
  }

  private static String fold(String text) {
    return StringUtils.normalizeSpace(text).replace('’', '\'').toLowerCase(Locale.ROOT);
  }
}
