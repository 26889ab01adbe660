package dev.newsmill.warccounter.scan;

import java.io.Serializable;

/** A row of skipped.csv. */
public record Skip(String file, long offset, String reason) implements Serializable {}
