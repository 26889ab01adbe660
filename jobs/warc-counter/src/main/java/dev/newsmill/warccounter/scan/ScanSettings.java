package dev.newsmill.warccounter.scan;

import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.tally.Question;
import java.io.Serializable;

/** Everything that decides what a batch leaves in the work folder. */
public record ScanSettings(Question question, Extraction extraction, TableFormat format)
    implements Serializable {}
