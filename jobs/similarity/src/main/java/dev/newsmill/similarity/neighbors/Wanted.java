package dev.newsmill.similarity.neighbors;

import java.io.Serializable;

/** How many neighbours each article gets at most, and their least score. */
public record Wanted(int top, double minScore) implements Serializable {}
