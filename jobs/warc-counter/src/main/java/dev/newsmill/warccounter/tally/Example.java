package dev.newsmill.warccounter.tally;

import dev.newsmill.warccounter.terms.Snippet;
import java.io.Serializable;

/**
 * A related page for the report.
 *
 * @param day that of its capture; empty if unknown
 */
public record Example(String url, String title, String day, Snippet snippet)
    implements Serializable {}
