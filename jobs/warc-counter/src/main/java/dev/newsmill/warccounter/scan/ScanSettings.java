package dev.newsmill.warccounter.scan;

import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.tally.Question;
import java.io.Serializable;

/** The settings that affect a batch's results. A run resumes only from batches with equal ones. */
public record ScanSettings(Question question, Extraction extraction, TableFormat format)
    implements Serializable {}
