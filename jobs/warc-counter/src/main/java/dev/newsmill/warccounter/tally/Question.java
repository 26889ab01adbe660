package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.settings.Settings;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.page.HttpResponse;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.io.Serializable;

/**
 * The query: the terms, the filters and the parsing settings, which together decide the counts.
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

  @Internal
  public static Question read(Settings settings) {
    return new Question(
        Terms.parse(settings.texts("terms"), settings.choice("match", Match.class)),
        DateRange.read(settings),
        settings.choice("period", Period.class),
        (int) settings.size("max-page-size", "1KiB", "256MiB"),
        settings.number("examples", 0, 100),
        settings.number("seed"),
        settings.choice("text-engine", TextEngine.class),
        settings.choice("scope", Scope.class),
        Sites.parse(settings.texts("site")),
        settings.isOn("trust-charset"));
  }

  /** A reader that holds the largest page with its HTTP header. */
  @Internal
  public ArchiveReader newReader() {
    return new ArchiveReader(maxPageSize + HttpResponse.LONGEST_HEADER);
  }
}
