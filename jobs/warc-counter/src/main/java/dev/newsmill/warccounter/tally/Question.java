package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.io.Serializable;

/**
 * Everything that decides what is found in an archive.
 *
 * @param trustsCharset whether a page's charset label holds even where its bytes contradict it
 */
public record Question(
    Terms terms,
    DateRange dates,
    Period period,
    int maxPageSize,
    int examples,
    long seed,
    TextEngine engine,
    @Internal Scope scope,
    @Internal Sites sites,
    boolean trustsCharset)
    implements Serializable {
  @Internal
  public Question {}

  /** About all the visible text of all sites. */
  public Question(
      Terms terms,
      DateRange dates,
      Period period,
      int maxPageSize,
      int examples,
      long seed,
      TextEngine engine) {
    this(terms, dates, period, maxPageSize, examples, seed, engine, Scope.PAGE, Sites.ALL, false);
  }
}
