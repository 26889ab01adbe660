package dev.newsmill.vocabulary;

import java.util.List;

/** A vocabulary with its document frequencies: for each term, how many articles contain it. */
public record Lexicon(Vocabulary vocabulary, List<Long> articles) {}
