package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the sentences whose full stop hides in a name: "in the U.S. Officials blamed". */
record SentenceSplitter(Passage passage, KnownTitles titles, CapitalisedRuns runs) {
  private static final Set<String> NUMERALS = Set.of("i", "v", "x");

  /** "J.K." is a title too, but a person's initials seldom follow these. */
  private static final Set<String> BEFORE_AN_ACRONYM = Set.of("the", "in");

  /** The passage, with those sentences separated. */
  Passage split() {
    List<Token> tokens = new ArrayList<>(passage.tokens);
    for (int at = 0; at < tokens.size(); at++) {
      if (!token(at).text().endsWith(".") || passage.isInHeadline(at)) {
        continue;
      }
      boolean parts = mayOpenASentence(at + 1) && endsATitle(at) && !titles.spans(at + 1);
      if (parts) {
        tokens.set(at + 1, token(at + 1).after(Gap.OPENING));
      }
      boolean endsSentence = at + 1 == tokens.size() || tokens.get(at + 1).opens();
      if (endsSentence && token(at).isInitial() && endsATitle(at)) {
        tokens.set(at, tokens.get(at).withoutFullStop());
      }
    }
    return passage.with(tokens);
  }

  // "U.S. Steel Corp" is one name, though the wiki may lack it.
  private boolean mayOpenASentence(int at) {
    if (!passage.is(at, Gap.SPACE) || !token(at).hasCapital()) {
      return false;
    }
    int end = runs.end(at);
    return !NameWordList.COMPANY.has(token(end - 1))
        || (end - at > 2 && titles.has(at, end - 1))
        || titles.has(at, end);
  }

  private boolean endsATitle(int at) {
    Token last = token(at);
    if (NameWordList.ABBREVIATION.has(last) && !NameWordList.PLACE.has(last)) {
      return false;
    }
    boolean acronym = last.isAllCapitals() && !NameWordList.ABBREVIATION.has(last);
    if (acronym && at > 0 && titles.entries(at, at + 1).anyMatch(Name::isWhole)) {
      boolean ordinaryFollows =
          passage.is(at + 1, Gap.SPACE) && passage.hasInLowerCase(token(at + 1));
      if (BEFORE_AN_ACRONYM.contains(token(at - 1).lower()) || ordinaryFollows) {
        return true;
      }
    }
    // "George W." is a redirect, and also the start of other people's names.
    boolean middleInitial = last.isInitial() && !NUMERALS.contains(last.lower());
    return IntStream.range(Math.max(0, at + 1 - Passage.MAX_WORDS), at)
        .filter(from -> !token(from).isInitial() && !token(from).isFunctionWord())
        .boxed()
        .flatMap(from -> titles.entries(from, at + 1))
        .anyMatch(name -> middleInitial ? name.kind() == Name.Kind.TITLE : name.isWhole());
  }

  private Token token(int at) {
    return passage.tokens.get(at);
  }
}
