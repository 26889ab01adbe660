package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Named-entity recognition for English: finds names by their capitals and by the wiki's titles. It
 * is not thread-safe.
 */
public final class NameFinder {
  private static final Pattern NATIONALITY = Pattern.compile(".+(an|ese|ish|ch|i|ic|ss|ek|ern)");
  private static final Pattern ABSTRACT_NOUN =
      Pattern.compile(".{3,}(tion|sion|ment|ness|ity|ism|ology|ship)");
  private static final Set<String> NO_NAME_OPENS_AS =
      Set.of("ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NUM", "PRON", "SCONJ", "VERB");

  private final PosTagger tagger = new PosTagger();
  private final Map<String, List<Name>> dictionary;

  /** The dictionary is from a {@link Lookup} of the texts. */
  public NameFinder(Map<String, List<Name>> dictionary) {
    this.dictionary = dictionary;
  }

  /** In the order of the text. No two overlap. */
  public List<Span> find(Passage read) {
    Passage sentences =
        new SentenceSplitter(read, titles(read), new CapitalisedRuns(read, tagger)).split();
    Passage passage =
        new HyphenSplitter(sentences, titles(sentences), new CapitalisedRuns(sentences, tagger))
            .split();
    Search search = new Search(passage);
    for (int at = 0; at < passage.tokens.size(); ) {
      at = passage.mayStart(at) ? search.take(at) : at + 1;
    }
    return search.found;
  }

  private KnownTitles titles(Passage passage) {
    return new KnownTitles(passage, dictionary);
  }

  private final class Search {
    private final Passage passage;
    private final List<Token> tokens;
    private final CapitalisedRuns runs;
    private final KnownTitles titles;
    private final List<Span> found = new ArrayList<>();

    Search(Passage passage) {
      this.passage = passage;
      tokens = passage.tokens;
      runs = new CapitalisedRuns(passage, tagger);
      titles = titles(passage);
    }

    /** Takes the name that starts with a word, if one does, and gives the word to go on with. */
    int take(int from) {
      int known = longestTitle(from);
      if (known > from) {
        add(from, known);
        return known;
      }
      Token first = tokens.get(from);
      if (first.isFunctionWord() || runs.isDate(from)) {
        return from + 1;
      }
      int to = passage.isInHeadline(from) ? from + 1 : runs.end(from);
      Token last = tokens.get(to - 1);
      if (!NameWordList.COMPANY.has(last) && !NameWordList.ORGANISATION.has(last)) {
        int role = IntStream.range(from, to).filter(at -> isRole(at, to)).findFirst().orElse(to);
        if (role < to) {
          int end = role;
          while (end > from
              && (NameWordList.PORTFOLIO.has(tokens.get(end - 1))
                  || !tokens.get(end - 1).hasCapital())) {
            end--;
          }
          takeRun(from, end);
          return role + 1;
        }
      }
      if (to - from > 1 && isStrayOpener(from, to)) {
        return from + 1;
      }
      takeRun(from, to);
      return to;
    }

    private void takeRun(int from, int to) {
      if (to == from || isNationality(from, to)) {
        return;
      }
      if (to - from == 1) {
        if (isNameAlone(from)) {
          add(from, to);
        }
        return;
      }
      // Two names side by side, as in "Teamsters Jimmy Hoffa".
      for (int cut = from + 1; cut < to - 1 && !titles.has(from, to); cut++) {
        boolean ordinary = cut == from + 1 && tagger.isOrdinary(tokens.get(from));
        if (titles.has(cut, to)
            && ((titles.has(from, cut) && !ordinary) || isNationality(from, cut))) {
          takeRun(from, cut);
          add(cut, to);
          return;
        }
      }
      add(from, to);
    }

    /** The end of the longest title of several words that is no mere part of a longer name. */
    private int longestTitle(int from) {
      Token first = tokens.get(from);
      for (int to = passage.reach(from); to > from + 1; to--) {
        if (!titles.has(from, to) || isAllRoles(from, to) || isDay(from, to)) {
          continue;
        }
        if (first.isFunctionWord()
            && (!first.lower().equals("the")
                || titles.has(from + 1, to)
                || (first.opens() && isNationality(from + 1, to)))) {
          continue;
        }
        boolean endsPlain = !tokens.get(to - 1).hasCapital() && passage.is(to - 1, Gap.SPACE);
        boolean ends =
            endsPlain
                || passage.isInHeadline(from)
                || (!runs.joins(to)
                    && (runs.end(from) <= to || tokens.get(to).lower().equals("for")))
                || (to < tokens.size() && isRole(to, runs.end(to)));
        if (ends && !(endsPlain && first.opens() && !isNameAlone(from))) {
          return to;
        }
      }
      return from;
    }

    private boolean isRole(int at, int runEnd) {
      Token token = tokens.get(at);
      return token.hasCapital()
          && (NameWordList.JOB_TITLE.has(token)
              || (NameWordList.HONORIFIC.has(token)
                  && at + 1 < runEnd
                  && !NameWordList.GENERATION.has(tokens.get(at + 1))
                  && !NameWordList.PLACE.has(tokens.get(runEnd - 1))));
    }

    private boolean isAllRoles(int from, int to) {
      return tokens.subList(from, to).stream()
          .allMatch(
              token ->
                  NameWordList.JOB_TITLE.has(token)
                      || NameWordList.PORTFOLIO.has(token)
                      || token.isFunctionWord());
    }

    /** Wikipedia has a page for every day and month. */
    private boolean isDay(int from, int to) {
      return runs.isDate(from) && tokens.subList(from + 1, to).stream().allMatch(Token::isNumber);
    }

    /** "Facing Jimmy Hoffa", or "in March Jimmy Hoffa". */
    private boolean isStrayOpener(int from, int to) {
      Token first = tokens.get(from);
      if (!passage.is(from + 1, Gap.SPACE) || !tokens.get(from + 1).hasCapital()) {
        return false;
      }
      if (NameWordList.MONTH.has(first)) {
        return to - from > 2 || titles.has(from + 1, to);
      }
      if (!first.opens()
          || passage.capitalisesElsewhere(first)
          || first.hasInnerCapital()
          || NameWordList.PLACE.has(first)
          || NameWordList.COMPANY.has(tokens.get(to - 1))) {
        return false;
      }
      return NO_NAME_OPENS_AS.contains(tagger.tag(tokens, from))
          || (titles.has(from + 1, to)
              && (to - from > 2 || !tagger.isOrdinary(tokens.get(to - 1)))
              && (tagger.isOrdinary(first) || first.lower().endsWith("ing")));
    }

    private boolean isNationality(int from, int to) {
      Token last = tokens.get(to - 1);
      return (to - from == 1 || (to - from == 2 && NameWordList.PLACE.has(tokens.get(from))))
          && NATIONALITY.matcher(last.lower()).matches()
          && tagger.tag(tokens, to - 1).equals(PosTagger.ADJECTIVE);
    }

    private boolean isNameAlone(int at) {
      Token token = tokens.get(at);
      if (token.lower().length() < 2
          || passage.isCurrency(token)
          || Stream.of(
                  NameWordList.MONTH,
                  NameWordList.ORGANISATION,
                  NameWordList.PLACE,
                  NameWordList.COMPANY,
                  NameWordList.ABBREVIATION,
                  NameWordList.GENERATION)
              .anyMatch(words -> words.has(token))) {
        return false;
      }
      if (passage.isInHeadline(at)) {
        return !tagger.isOrdinary(token)
            && !passage.hasInLowerCase(token)
            && (passage.capitalisesElsewhere(token) || titles.has(at, at + 1));
      }
      if (token.isAllCapitals()) {
        return token.lower().length() <= 3
            || !(tagger.isOrdinary(token) || passage.hasInLowerCase(token))
            || titles.spelt(at).findAny().isPresent();
      }
      if (!token.opens() || token.hasInnerCapital()) {
        return true;
      }
      if (passage.capitalisesElsewhere(token)
          && !passage.hasInLowerCase(token)
          && !tagger.isOrdinary(token)) {
        return true;
      }
      if (passage.hasInLowerCase(token)) {
        return false;
      }
      boolean tagged = tagger.tag(tokens, at).equals(PosTagger.PROPER_NOUN);
      if (tagger.isOrdinary(token)) {
        return tagged && passage.capitalisesElsewhere(token);
      }
      // The model guesses badly at words that it has not met. A wiki's plurals are redirects.
      return !ABSTRACT_NOUN.matcher(token.lower()).matches()
          && (titles.spelt(at).anyMatch(name -> name.kind() == Name.Kind.TITLE)
              || (tagged && !tagger.isOrdinaryPlural(token)));
    }

    private void add(int from, int to) {
      found.add(
          new Span(tokens.get(from).start(), tokens.get(to - 1).end(), passage.surface(from, to)));
    }
  }
}
