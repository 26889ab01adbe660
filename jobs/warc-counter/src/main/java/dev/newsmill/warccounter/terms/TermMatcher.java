package dev.newsmill.warccounter.terms;

import dev.newsmill.terms.TermScanner;
import dev.newsmill.terms.Utf8Slice;
import dev.newsmill.warccounter.archive.Bytes;

/**
 * Counts all terms in one pass over a text: a {@link TermScanner} for this job's {@link Terms} and
 * {@link Bytes}. It serves one thread, and one text at a time.
 */
public final class TermMatcher {
  private final TermScanner scanner;

  public TermMatcher(Terms all) {
    scanner = new TermScanner(all.toGroups());
  }

  /** Forgets the last text, and counts in this one. */
  public void scan(Bytes utf8) {
    scanner.scan(utf8.asUtf8());
  }

  /** How many different terms the text has. */
  public int foundTerms() {
    return scanner.foundTerms();
  }

  /** The number, among all terms, of the nth that the text has. They come in order. */
  public int foundTerm(int nth) {
    return scanner.foundTerm(nth);
  }

  public int count(int term) {
    return scanner.count(term);
  }

  /** Whether the text has a term of the group that is not in brackets. */
  public boolean relatesTo(int group) {
    return scanner.relatesTo(group);
  }

  /** The first match that relates the text to a group. */
  public Snippet snippet(int group) {
    int[] match = scanner.firstMatch(group);
    Utf8Slice text = scanner.source();
    return Snippet.of(new Bytes(text.array, text.from, text.to), match[0], match[1]);
  }
}
