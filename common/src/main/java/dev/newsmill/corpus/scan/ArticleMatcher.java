package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.terms.TermGroups;
import dev.newsmill.terms.TermScanner;
import dev.newsmill.terms.Utf8Slice;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds groups of terms in the title, summary and body of one article after another. */
@Internal
public final class ArticleMatcher {
  private final TermGroups terms;
  private final TermScanner scanner;
  private final int[] occurrences;

  public ArticleMatcher(TermGroups terms) {
    this.terms = terms;
    scanner = new TermScanner(terms);
    occurrences = new int[terms.groups().size()];
  }

  /** Forgets the last text, and counts in this article. */
  public void scan(Article article) {
    // The bar keeps a phrase from matching across two of them.
    scan(
        Stream.of(article.title(), article.summary(), article.body())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" | ")));
  }

  /** The same for any text, such as a title alone. */
  public void scan(String text) {
    scanner.scan(Utf8Slice.of(text));
    Arrays.fill(occurrences, 0);
    for (int nth = 0; nth < scanner.foundTerms(); nth++) {
      int term = scanner.foundTerm(nth);
      occurrences[terms.all().get(term).group()] += scanner.count(term);
    }
  }

  /** Whether it has a term of the group that is not in brackets. */
  public boolean relatesTo(int group) {
    return scanner.relatesTo(group);
  }

  /** Of all the group's terms. */
  public int occurrences(int group) {
    return occurrences[group];
  }
}
