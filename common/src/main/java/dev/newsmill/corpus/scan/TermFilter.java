package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.settings.Settings;
import dev.newsmill.terms.MatchMode;
import dev.newsmill.terms.SearchTerm;
import dev.newsmill.terms.TermGroups;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;

/** What {@code --matching} keeps: the articles that have a term of every group. */
@Internal
public record TermFilter(TermGroups terms) implements Serializable {
  public static final TermFilter ALL =
      new TermFilter(new TermGroups(List.of(), List.of(), MatchMode.WORD));

  private static final String KEY = "matching";

  /** Taken as part of a phrase, it would quietly select other articles than were meant. */
  private static final Pattern QUERY_SYNTAX =
      Pattern.compile("^-|\\s-\\p{L}|;|\\s(?:AND|OR)\\s|(?:^|\\s)NOT\\s");

  public static TermFilter read(Settings settings) {
    MatchMode match = settings.choice("match", MatchMode.class);
    List<String> groups = settings.texts(KEY);
    List<SearchTerm> all = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      String cure = "Give a term that is not in brackets, as in --matching \"oil,crude price*\".";
      settings.require(!groups.get(group).matches("(?:[^,=]*=)?[\\s,，]*"), KEY, cure);
      // Each on its own, since their names need not differ.
      List<SearchTerm> own = TermGroups.parse(List.of(groups.get(group)), match).all();
      settings.require(own.stream().anyMatch(SearchTerm::relates), KEY, cure);
      for (SearchTerm term : own) {
        settings.require(
            !QUERY_SYNTAX.matcher(term.spelling()).find(),
            KEY,
            "It knows no AND, OR, NOT, minus or semicolon. Part alternatives by commas, and repeat it for terms that must all occur. Write a word such as OR in lower case.");
        all.add(new SearchTerm(group, term.spelling(), term.relates()));
      }
    }
    return new TermFilter(new TermGroups(groups, all, match));
  }

  public boolean keepsAll() {
    return terms.groups().isEmpty();
  }

  /** The test serves one thread. */
  public Predicate<Article> newTest() {
    if (keepsAll()) {
      return article -> true;
    }
    ArticleMatcher matcher = new ArticleMatcher(terms);
    return article -> {
      matcher.scan(article);
      return IntStream.range(0, terms.groups().size()).allMatch(matcher::relatesTo);
    };
  }

  public Iterator<Article> apply(Iterator<Article> articles) {
    return Streams.of(articles).filter(newTest()).iterator();
  }

  /** How many of all the articles it leaves out. Fails if that is all. */
  public long leftOut(long all, long kept) {
    if (kept == 0 && all > 0) {
      throw new UserError(
          "No article matches %s. Check the spelling in --matching, or end a word with * to take any ending."
              .formatted(describe()));
    }
    return all - kept;
  }

  /** As in “oil,gas” and “iran”. */
  public String describe() {
    return String.join(
        " and ",
        terms.groups().stream().map(it -> "“" + StringUtils.abbreviate(it, 80) + "”").toList());
  }
}
