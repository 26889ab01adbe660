package dev.newsmill.similarity.library;

import dev.newsmill.articles.Heading;

/** One article, with its vector as row 0. */
public record Card(Heading heading, Vectors vector) {}
