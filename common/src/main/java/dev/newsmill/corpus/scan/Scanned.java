package dev.newsmill.corpus.scan;

import java.io.Serializable;

/** What the reading of a batch gives: its candidates, and last of all its tally. */
public sealed interface Scanned extends Serializable permits Candidate, Tally {}
