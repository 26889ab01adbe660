package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the hyphens that stand between two names, as in "Russia-Ukraine". A hyphen goes by the word
 * after it.
 */
record HyphenSplitter(Passage passage, KnownTitles titles, CapitalisedRuns runs) {
  /** The passage, with those names separated. */
  Passage split() {
    int[] hyphens =
        IntStream.range(1, passage.tokens.size())
            .filter(at -> passage.is(at, Gap.HYPHEN))
            .filter(at -> token(at - 1).hasCapital() && token(at).hasCapital())
            .toArray();
    // A lone "Smith-Jones" is whole if the text has "Ada Smith-Jones" anywhere.
    Set<String> barrelled = new HashSet<>();
    IntStream.of(hyphens).filter(this::isCompoundName).forEach(at -> barrelled.add(pair(at)));
    List<Token> tokens = new ArrayList<>(passage.tokens);
    for (int at : hyphens) {
      if (!barrelled.contains(pair(at)) && titleEnds(at) && titleStarts(at) && !titles.spans(at)) {
        tokens.set(at, token(at).after(Gap.DASH));
      }
    }
    return passage.with(tokens);
  }

  /** "Ada Smith-Jones", "Jean-Paul Smith", "Al-Masri" or "Hewlett-Packard Co". */
  private boolean isCompoundName(int hyphen) {
    int end = runs.end(hyphen);
    if (NameWordList.PARTICLE.has(token(hyphen - 1))) {
      return true;
    }
    if (end > hyphen + 1 && NameWordList.COMPANY.has(token(end - 1))) {
      return true;
    }
    int from = start(hyphen);
    if (from == hyphen - 1) {
      return end > hyphen + 1 && isGivenName(from) && isGivenName(hyphen);
    }
    return end == hyphen + 1
        && (isGivenName(from)
            || NameWordList.HONORIFIC.has(token(from))
            || !titles.has(from, hyphen));
  }

  /** Where the name before a hyphen starts, less the "Renewed" that may open its sentence. */
  private int start(int hyphen) {
    int from = hyphen - 1;
    while (hyphen - from < Passage.MAX_WORDS
        && !passage.isInHeadline(from)
        && passage.is(from, Gap.SPACE)
        && runs.joins(from)
        && token(from - 1).hasCapital()
        && !token(from - 1).isFunctionWord()
        && !NameWordList.WEEKDAY.has(token(from - 1))) {
      from--;
    }
    Token first = token(from);
    boolean stray =
        from < hyphen - 1
            && first.opens()
            && !titles.has(from, hyphen)
            && !isGivenName(from)
            && !NameWordList.HONORIFIC.has(first)
            && (PosTagger.isOrdinary(first.lower()) || first.lower().matches(".{3,}(ed|ing)"));
    return stray ? from + 1 : from;
  }

  private boolean titleEnds(int hyphen) {
    // The title may have a hyphen of its own: "Guinea-Bissau-Senegal".
    int from = start(hyphen);
    return isName(from, hyphen) || (passage.is(from, Gap.HYPHEN) && titles.has(from - 1, hyphen));
  }

  private boolean titleStarts(int hyphen) {
    int end = passage.isInHeadline(hyphen) ? hyphen + 1 : runs.end(hyphen);
    return IntStream.rangeClosed(hyphen + 1, end)
        .anyMatch(to -> (to == end || passage.is(to, Gap.HYPHEN)) && isName(hyphen, to));
  }

  // Both halves of "Vice-President" are titles too.
  private boolean isName(int from, int to) {
    Token first = token(from);
    return titles.has(from, to)
        && (to - from > 1
            || (first.isAllCapitals() && first.lower().length() <= 3)
            || (first.lower().length() > 1 && !PosTagger.isOrdinary(first.lower())));
  }

  private boolean isGivenName(int at) {
    return GivenNames.include(token(at).text(), titles.entries(at, at + 1));
  }

  private String pair(int hyphen) {
    return token(hyphen - 1).lower() + "-" + token(hyphen).lower();
  }

  private Token token(int at) {
    return passage.tokens.get(at);
  }
}
