package dev.newsmill.warccounter.terms;

import dev.newsmill.UserError;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** The named groups, and the terms of all of them in the order typed. */
public record Terms(List<String> groups, List<Term> all, Match match) implements Serializable {
  private static final int LONGEST_TERM = 1000;

  /** Reads groups written as {@code [GROUP=]TERM,TERM,(TERM),…}. */
  public static Terms parse(List<String> typedGroups, Match match) {
    List<String> groups = new ArrayList<>();
    List<Term> all = new ArrayList<>();
    FoldedText folder = new FoldedText(match);
    for (String typed : typedGroups) {
      int equals = StringUtils.substringBefore(typed, ",").indexOf('=');
      int group = groups.size();
      List<Term> terms =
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
    return new Terms(groups, all, match);
  }

  private static Term term(int group, String typed, FoldedText folder) {
    boolean bracketed = typed.matches("\\([^()]*\\)|\\[[^\\[\\]]*]");
    String spelling = bracketed ? typed.substring(1, typed.length() - 1).strip() : typed;
    if (StringUtils.countMatches(spelling, '(') != StringUtils.countMatches(spelling, ')')) {
      throw invalid(typed, "a bracket is not closed. Put each term in its own, as in (a),(b)");
    }
    if (spelling.length() > LONGEST_TERM) {
      throw invalid(
          typed, "it is longer than " + LONGEST_TERM + " characters. Part terms by commas");
    }
    TermPattern.of(spelling, folder);
    return new Term(group, spelling, !bracketed);
  }

  static UserError invalid(String term, String causeAndCure) {
    return new UserError(
        "Cannot count the term \"%s\": %s."
            .formatted(StringUtils.abbreviate(term, 60), causeAndCure));
  }

  /** Says which terms can never be counted, because an earlier one takes all their matches. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Map<String, Term> firsts = new HashMap<>();
    FoldedText folder = new FoldedText(match);
    for (Term term : match == Match.WORD ? all : List.<Term>of()) {
      String key = term.group() + Arrays.toString(TermPattern.of(term.spelling(), folder));
      Term first = firsts.putIfAbsent(key, term);
      if (first != null) {
        warnings.add(
            "\"%s\" matches the same words as \"%s\", which takes their count."
                .formatted(term.spelling(), first.spelling()));
      }
    }
    return warnings;
  }
}
