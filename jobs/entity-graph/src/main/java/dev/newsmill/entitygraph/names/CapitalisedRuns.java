package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.names.Token.Gap;

/**
 * Finds how far a name goes by its form: capitalised words, and the small words that may stand
 * between them.
 */
record CapitalisedRuns(Passage passage, PosTagger tagger) {
  /** The end of the run that starts with a word. */
  int end(int from) {
    int to = from + 1;
    for (int next; to - from < Passage.MAX_WORDS && (next = after(to)) > to; ) {
      to = next;
    }
    return to;
  }

  /** Whether the word carries on the name before it. */
  boolean joins(int at) {
    if (at == passage.tokens.size()) {
      return false;
    }
    Token token = token(at);
    return switch (token.gap()) {
      case SPACE ->
          NameWordList.COMPANY.has(token(at - 1))
              ? isCompanySuffix(at)
              : token.hasCapital()
                  && (!token.isFunctionWord() || isInsideAName(token))
                  && !isDate(at);
      case HYPHEN -> token.hasCapital() || token.isNumber() || isSyllable(token);
      case AMPERSAND -> token.hasCapital();
      case COMMA -> isCompanySuffix(at) && token.lower().length() <= 4;
      default -> false;
    };
  }

  boolean isDate(int at) {
    Token token = token(at);
    return NameWordList.WEEKDAY.has(token)
        || (NameWordList.MONTH.has(token)
            && at + 1 < passage.tokens.size()
            && token(at + 1).isNumber());
  }

  private int after(int at) {
    if (joins(at)) {
      return at + 1;
    }
    int next = at;
    while (next < at + 2
        && passage.is(next, Gap.SPACE)
        && !token(next).hasCapital()
        && bridges(at, next)) {
      next++;
      boolean adjoins = passage.is(next, Gap.SPACE) || passage.is(next, Gap.HYPHEN);
      if (adjoins && token(next).hasCapital() && !token(next).isFunctionWord() && !isDate(next)) {
        return next + 1;
      }
    }
    return at;
  }

  private boolean bridges(int first, int at) {
    Token before = token(first - 1);
    return switch (token(at).lower()) {
      case "of" ->
          at == first && (NameWordList.ORGANISATION.has(before) || NameWordList.PLACE.has(before));
      case "for" ->
          at == first
              && NameWordList.ORGANISATION.has(before)
              && passage.is(at + 1, Gap.SPACE)
              && tagger.isOrdinary(token(at + 1));
      case "the" -> at > first && token(first).lower().equals("of");
      case "and" ->
          at == first
              && passage.is(at + 1, Gap.SPACE)
              && (isCompanySuffix(at + 1)
                  || endsAsOneOrganisation(before, at + 1)
                  || (NameWordList.PORTFOLIO.has(before)
                      && NameWordList.PORTFOLIO.has(token(at + 1))));
      default -> NameWordList.PARTICLE.has(token(at));
    };
  }

  /** "Food and Drug Administration", but not "France and World Bank". */
  private boolean endsAsOneOrganisation(Token before, int from) {
    return !NameWordList.ORGANISATION.has(before)
        && !NameWordList.COMPANY.has(before)
        && !NameWordList.PLACE.has(before)
        && token(from).hasCapital()
        && joins(from + 1)
        && (NameWordList.ORGANISATION.has(token(from + 1)) || isCompanySuffix(from + 1))
        && (tagger.isOrdinary(before) || NameWordList.PORTFOLIO.has(before));
  }

  /**
   * "Doctor Who" and "Pan Am": a small word has no other reason for a capital within a sentence.
   */
  private static boolean isInsideAName(Token token) {
    return !token.lower().matches("(i|a|an|the)(['’].*)?");
  }

  private boolean isCompanySuffix(int at) {
    return token(at).hasCapital() && NameWordList.COMPANY.has(token(at));
  }

  /** "Ki-moon", but not "Florida-based". */
  private boolean isSyllable(Token token) {
    return token.lower().length() <= 5
        && !NameWordList.COMPOUND.has(token)
        && !token.lower().endsWith("ed")
        && !token.isFunctionWord();
  }

  private Token token(int at) {
    return passage.tokens.get(at);
  }
}
