package dev.newsmill.similarity.library;

import dev.newsmill.articles.Heading;

/** One article's heading and TF-IDF vector. The vector is row 0. */
public record Card(Heading heading, Vectors vector) {}
