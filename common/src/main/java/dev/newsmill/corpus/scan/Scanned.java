package dev.newsmill.corpus.scan;

import java.io.Serializable;

/** An element of a {@link BatchReader}: a pending article or, last of all, the batch's counters. */
public sealed interface Scanned extends Serializable permits PendingArticle, Tally {}
