package dev.newsmill.terms;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** The named groups, and the terms of all of them in the order typed. */
@Internal
public record TermGroups(List<String> groups, List<SearchTerm> all, MatchMode match)
    implements Serializable {
  private static final int MAX_TERM_LENGTH = 1000;

  /** Reads groups written as {@code [GROUP=]TERM,TERM,(TERM),…}. */
  public static TermGroups parse(List<String> typedGroups, MatchMode match) {
    List<String> groups = new ArrayList<>();
    List<SearchTerm> all = new ArrayList<>();
    FoldedText folder = new FoldedText(match);
    for (String typed : typedGroups) {
      int equals = StringUtils.substringBefore(typed, ",").indexOf('=');
      int group = groups.size();
      List<SearchTerm> terms =
          Arrays.stream(StringUtils.split(typed.substring(equals + 1), ",，\n"))
              .filter(term -> !term.isBlank())
              .map(term -> term(group, term.strip(), folder))
              .distinct()
              .toList();
      if (terms.isEmpty()) {
        throw new UserError(
            "The group \"%s\" has no term. Write it as --terms \"NAME=term,other term\"."
                .formatted(typed));
      }
      String name = typed.substring(0, Math.max(0, equals)).strip();
      name = name.isEmpty() ? terms.get(0).spelling() : name;
      if (groups.contains(name)) {
        throw new UserError(
            "Two groups are named \"%s\". Join them, or name one as in --terms \"NAME=term\"."
                .formatted(name));
      }
      groups.add(name);
      all.addAll(terms);
    }
    if (groups.isEmpty()) {
      throw new UserError("There are no terms to count. Add --terms \"NAME=term,other term\".");
    }
    return new TermGroups(groups, all, match);
  }

  private static SearchTerm term(int group, String typed, FoldedText folder) {
    boolean bracketed = typed.matches("\\([^()]*\\)|\\[[^\\[\\]]*]");
    String spelling = bracketed ? typed.substring(1, typed.length() - 1).strip() : typed;
    if (StringUtils.countMatches(spelling, '(') != StringUtils.countMatches(spelling, ')')) {
      throw invalid(typed, "a bracket is not closed. Put each term in its own, as in (a),(b)");
    }
    if (spelling.length() > MAX_TERM_LENGTH) {
      throw invalid(
          typed, "it is longer than " + MAX_TERM_LENGTH + " characters. Part terms by commas");
    }
    TermPattern.of(spelling, folder);
    return new SearchTerm(group, spelling, !bracketed);
  }

  static UserError invalid(String term, String causeAndCure) {
    return new UserError(
        "Cannot count the term \"%s\": %s."
            .formatted(StringUtils.abbreviate(term, 60), causeAndCure));
  }

  /** Says which terms can never be counted, because an earlier one takes all their matches. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Map<String, SearchTerm> firsts = new HashMap<>();
    FoldedText folder = new FoldedText(match);
    for (SearchTerm term : match == MatchMode.WORD ? all : List.<SearchTerm>of()) {
      String key = term.group() + Arrays.toString(TermPattern.of(term.spelling(), folder));
      SearchTerm first = firsts.putIfAbsent(key, term);
      if (first != null) {
        warnings.add(
            "\"%s\" matches the same words as \"%s\", which takes their count."
                .formatted(term.spelling(), first.spelling()));
      }
    }
    return warnings;
  }
}
