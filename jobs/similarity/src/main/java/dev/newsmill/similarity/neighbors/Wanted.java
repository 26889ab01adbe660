package dev.newsmill.similarity.neighbors;

import java.io.Serializable;

/** The limits of a search: the number of neighbours for each article, and their minimum score. */
public record Wanted(int top, double minScore) implements Serializable {}
