package dev.newsmill.warccounter.tally;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.io.Serializable;

/** Everything that decides what is found in an archive. */
public record Question(
    Terms terms,
    DateRange dates,
    Period period,
    int maxPageSize,
    int examples,
    long seed,
    TextEngine engine)
    implements Serializable {}
