package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A tokenised text, with what capitals and punctuation alone say about its names. */
public final class Passage {
  static final int MAX_WORDS = 10;
  private static final int MAX_PLAIN_WORDS = 2;
  private static final int MIN_HEADLINE_WORDS = 5;
  private static final double HEADLINE_CAPITALS = 0.9;

  private final String text;
  final List<Token> tokens;
  private final Set<String> capitalised = new HashSet<>();
  private final Set<String> plain = new HashSet<>();
  private final BitSet inHeadline = new BitSet();

  public Passage(String text) {
    this(text, NameTokenizer.tokens(text));
  }

  private Passage(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
    findHeadlines();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (!token.hasCapital()) {
        plain.add(token.lower());
      } else if (!token.opens() && !inHeadline.get(i)) {
        capitalised.add(token.lower());
      }
    }
  }

  /** The same text, with more of its words separated. It has no key that this one lacks. */
  Passage with(List<Token> parted) {
    return parted.equals(tokens) ? this : new Passage(text, parted);
  }

  /** Adds the key of every stretch from a word on that might be a title. */
  void addKeys(int from, Set<String> keys) {
    for (int to = mayStart(from) ? reach(from) : from; to > from; to--) {
      if (mayEnd(to - 1)) {
        keys.add(Keys.of(surface(from, to)));
      }
    }
  }

  /** Whether the stretch is one of those that have a key. */
  boolean mayBeTitle(int from, int to) {
    return mayStart(from) && to <= reach(from) && mayEnd(to - 1);
  }

  // A small word ends a title only after a hyphen, as in "Sit-in".
  private boolean mayEnd(int at) {
    return tokens.get(at).hasCapital() || !tokens.get(at).isFunctionWord() || is(at, Gap.HYPHEN);
  }

  boolean mayStart(int at) {
    return tokens.get(at).hasCapital()
        || (NameWordList.PARTICLE.has(tokens.get(at))
            && is(at + 1, Gap.HYPHEN)
            && tokens.get(at + 1).hasCapital());
  }

  /** The end of the longest stretch from a word on that might be a title. */
  int reach(int from) {
    int to = from + 1;
    for (int plainWords = 0;
        to < tokens.size() && to - from < MAX_WORDS && !is(to, Gap.MARK) && !is(to, Gap.OPENING);
        to++) {
      plainWords = tokens.get(to).hasCapital() ? 0 : plainWords + 1;
      if (plainWords > MAX_PLAIN_WORDS || (plainWords > 0 && is(to, Gap.COMMA))) {
        break;
      }
    }
    return to;
  }

  String surface(int from, int to) {
    return text.substring(tokens.get(from).start(), tokens.get(to - 1).end());
  }

  boolean is(int at, Gap gap) {
    return at < tokens.size() && tokens.get(at).gap() == gap;
  }

  /**
   * Whether the text has the word with a capital that neither a sentence nor a headline explains.
   */
  boolean capitalisesElsewhere(Token token) {
    return capitalised.contains(token.lower());
  }

  /** As in "US$ 20". */
  boolean isCurrency(Token token) {
    return text.startsWith("$", token.end());
  }

  boolean hasInLowerCase(Token token) {
    return plain.contains(token.lower());
  }

  /** Whether the word is in a sentence that has a capital on nearly every word. */
  boolean isInHeadline(int at) {
    return inHeadline.get(at);
  }

  // A list of names is as full of capitals, but has commas.
  private void findHeadlines() {
    for (int from = 0, to; from < tokens.size(); from = to) {
      int words = 0;
      int capitals = 0;
      int commas = 0;
      for (to = from; to == from || (to < tokens.size() && !tokens.get(to).opens()); to++) {
        Token token = tokens.get(to);
        words += token.isNumber() || (!token.hasCapital() && token.isFunctionWord()) ? 0 : 1;
        capitals += token.hasCapital() ? 1 : 0;
        commas += is(to, Gap.COMMA) || is(to, Gap.MARK) ? 1 : 0;
      }
      boolean endsAsSentence =
          text.startsWith(".", tokens.get(to - 1).end()) && !tokens.get(to - 1).isAllCapitals();
      if (words >= MIN_HEADLINE_WORDS
          && capitals >= HEADLINE_CAPITALS * words
          && 4 * commas < words
          && !endsAsSentence) {
        inHeadline.set(from, to);
      }
    }
  }
}
