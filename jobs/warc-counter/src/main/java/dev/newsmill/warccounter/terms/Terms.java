package dev.newsmill.warccounter.terms;

import dev.newsmill.Internal;
import dev.newsmill.terms.MatchMode;
import dev.newsmill.terms.SearchTerm;
import dev.newsmill.terms.TermGroups;
import java.io.Serializable;
import java.util.List;

/** Search terms: the names of the groups, and the terms of all groups in the order typed. */
public record Terms(List<String> groups, List<Term> all, Match match) implements Serializable {
  /** Reads groups written as {@code [GROUP=]TERM,TERM,(TERM),…}. */
  public static Terms parse(List<String> typedGroups, Match match) {
    TermGroups parsed = TermGroups.parse(typedGroups, MatchMode.valueOf(match.name()));
    List<Term> all =
        parsed.all().stream().map(t -> new Term(t.group(), t.spelling(), t.relates())).toList();
    return new Terms(parsed.groups(), all, match);
  }

  /** Says which terms can never be counted, because an earlier one takes all their matches. */
  public List<String> warnings() {
    return toGroups().warnings();
  }

  /** The same terms, as the matcher that all jobs share takes them. */
  @Internal
  public TermGroups toGroups() {
    List<SearchTerm> terms =
        all.stream().map(t -> new SearchTerm(t.group(), t.spelling(), t.relates())).toList();
    return new TermGroups(groups, terms, MatchMode.valueOf(match.name()));
  }
}
