package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Cuts text into words, and finds where sentences open. Unlike the tokenizer of terms, it keeps the
 * case, offsets and punctuation that names are recognised by.
 */
final class NameTokenizer {
  private static final Pattern WORD =
      Pattern.compile(
          "(\\p{Lu}(?:\\.\\p{Lu}){1,7}(?!\\p{L})\\.?"
              + "|[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}\\u00ad]*+(?:['’](?![sS]\\b)\\p{L}++){0,3})"
              + "(['’][sS]\\b)?");
  private static final Pattern OPENING =
      Pattern.compile("[.!?:…•|]|[“‘«]$|\\s[\"']$|[—–]|(?:\\s|-)-\\s");

  /** A line of this length was probably wrapped, and so a name may go on in the next. */
  private static final int MIN_WRAPPED_LINE = 40;

  private static final int MAX_WRAPPED_LINE = 100;

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int lineStart;

  private NameTokenizer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    return new NameTokenizer(text).read();
  }

  private List<Token> read() {
    int after = 0;
    boolean possessive = false;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String written = word.group(1);
      String lower = StringUtils.remove(written, '.').toLowerCase(Locale.ROOT);
      Token token = new Token(word.start(), word.end(1), written, lower, Gap.OPENING);
      if (!tokens.isEmpty()) {
        Gap gap = gap(after, token);
        token = token.after(possessive && gap == Gap.SPACE ? Gap.POSSESSIVE : gap);
      }
      possessive = word.group(2) != null;
      after = word.end();
      if (!possessive && keepsItsFullStop(token)) {
        token = new Token(token.start(), ++after, written + ".", lower, token.gap());
      }
      tokens.add(token);
    }
    return tokens;
  }

  private boolean keepsItsFullStop(Token token) {
    if (!text.startsWith(".", token.end()) || token.text().endsWith(".")) {
      return false;
    }
    if (NameWordList.ABBREVIATION.has(token)
        || (token.text().length() == 1 && token.hasCapital())) {
      return true;
    }
    String next = StringUtils.mid(text, token.end() + 1, 2);
    boolean goesOn =
        next.startsWith(",") || (next.length() == 2 && Character.isLowerCase(next.charAt(1)));
    return goesOn && (NameWordList.COMPANY.has(token) || NameWordList.GENERATION.has(token));
  }

  private Gap gap(int from, Token next) {
    String between = text.substring(from, next.start());
    boolean startsAnew = next.hasCapital() && next.isFunctionWord();
    int lineEnd = between.indexOf('\n');
    if (lineEnd >= 0) {
      int length = from + lineEnd - lineStart;
      lineStart = from + between.lastIndexOf('\n') + 1;
      if (startsAnew
          || lineEnd < between.length() - 1
          || length < MIN_WRAPPED_LINE
          || length > MAX_WRAPPED_LINE) {
        return Gap.OPENING;
      }
    }
    if (startsAnew && text.charAt(from - 1) == '.') {
      return Gap.OPENING;
    }
    if (between.equals(" ")) {
      return Gap.SPACE;
    }
    if (between.length() == 1 && "-‐‑".contains(between)) {
      return Gap.HYPHEN;
    }
    return switch (between.replace('\u00a0', ' ').strip()) {
      case "" -> between.contains("\t") ? Gap.MARK : Gap.SPACE;
      case "&" -> Gap.AMPERSAND;
      case "," -> Gap.COMMA;
      default -> between.length() > 1 && OPENING.matcher(between).find() ? Gap.OPENING : Gap.MARK;
    };
  }
}
