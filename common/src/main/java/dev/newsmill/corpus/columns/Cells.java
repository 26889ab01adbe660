package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.Bylines;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/**
 * Cell normalization: cleans markup, entities, white space and control characters out of a value.
 */
public final class Cells {
  /** A lone capital tag is no evidence: newswires write ticker symbols that way. */
  private static final Pattern MARKUP =
      Pattern.compile("</[a-zA-Z][a-zA-Z0-9]{0,9}>|<(?:p|br ?/?)>|<(?:p|img|div|a) [a-z-]{1,20}=");

  private static final Pattern OTHER_TAG =
      Pattern.compile(
          "<(?!(?:[abipu]|br|div|em|font|h[1-6]|mark|small|span|strong|su[bp])\\b)[a-z]");
  private static final Pattern WHOLE_PAGE = Pattern.compile("(?i)\\s*+<(?:!doctype html|html)");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{2,8};");
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]{0,20}m");
  private static final Pattern LIST_ITEM =
      Pattern.compile("(?<!\\\\)([\"'])((?:\\\\.|(?!\\1).)*+)\\1");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|x\\p{XDigit}{2}|.)");

  private Cells() {}

  /** The items of an array are paragraphs. */
  public static String joined(List<String> values) {
    return values.size() == 1 ? values.get(0) : String.join("\n\n", values);
  }

  /** Running text, without markup. */
  @Internal
  public static String paragraphs(List<String> values) {
    String text = tidy(joined(values));
    if (containsMatch(text, '<', MARKUP)) {
      return tidy(
          WHOLE_PAGE.matcher(text).lookingAt()
              ? ArticleExtractor.bodyOf(Jsoup.parse(text))
              : ArticleExtractor.plainText(text));
    }
    return containsMatch(text, '&', ENTITY) ? tidy(Parser.unescapeEntities(text, true)) : text;
  }

  // Far quicker than letting the pattern try each position.
  private static boolean containsMatch(String text, char opening, Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    for (int at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
      if (matcher.region(at, text.length()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** Text on one line. A tag that is no mere formatting is what a title is about, and stays. */
  @Internal
  public static String line(List<String> values) {
    String text = joined(values);
    return StringUtils.normalizeSpace(
        containsMatch(text, '<', OTHER_TAG) ? tidy(text) : paragraphs(values));
  }

  /** Names from an array, from a list as JSON or Python prints it, or from a byline. */
  @Internal
  public static List<String> authors(List<String> values) {
    String only = values.size() == 1 ? line(values) : "";
    Stream<String> names;
    if (only.isEmpty()) {
      names = values.stream().map(Cells::tidy);
    } else if (only.startsWith("[") && only.endsWith("]")) {
      names = LIST_ITEM.matcher(only).results().map(item -> unescaped(item.group(2)));
    } else {
      return Bylines.namesInATable(only);
    }
    return names.filter(name -> !name.isEmpty()).distinct().toList();
  }

  private static String unescaped(String item) {
    return line(
        List.of(
            ESCAPE.matcher(item).replaceAll(found -> Matcher.quoteReplacement(unescape(found)))));
  }

  private static String unescape(MatchResult escape) {
    String code = escape.group(1);
    if (code.length() > 1) {
      return Character.toString(Integer.parseInt(code.substring(1), 16));
    }
    return "bfnrt".contains(code) ? " " : code;
  }

  /** With composed accents, LF line ends and plain spaces, and without control characters. */
  public static String tidy(String value) {
    int plain = 0;
    while (plain < value.length() && isPlain(value.charAt(plain))) {
      plain++;
    }
    if (plain == value.length()) {
      return value.strip();
    }
    String text = value.indexOf('\033') < 0 ? value : COLOUR_CODE.matcher(value).replaceAll("");
    StringBuilder tidied = new StringBuilder(text.length());
    for (char c : text.replace("\r\n", "\n").toCharArray()) {
      if (c == '\r' || c == '\f' || c == '\013' || c == '\u0085') {
        tidied.append('\n');
      } else if (c == '\u00a0' || c == '\u202f') {
        tidied.append(' ');
      } else if (isPlain(c) || !(Character.isISOControl(c) || c == '\ufeff' || c == '\u00ad')) {
        tidied.append(c);
      }
    }
    return Normalizer.normalize(tidied, Normalizer.Form.NFC).strip();
  }

  private static boolean isPlain(char c) {
    return (c >= ' ' && c < 0x7f)
        || c == '\n'
        || c == '\t'
        || (c > '\u00ad' && c < '\u0300')
        || (c >= '\u2010' && c <= '\u2027');
  }
}
