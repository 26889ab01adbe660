package dev.newsmill.vocabulary;

import java.util.List;

/** A vocabulary as it was learnt: for each of its terms, how many articles have it. */
public record Lexicon(Vocabulary vocabulary, List<Long> articles) {}
