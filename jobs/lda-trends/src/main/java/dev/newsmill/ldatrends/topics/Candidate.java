package dev.newsmill.ldatrends.topics;

import dev.newsmill.vocabulary.Document;
import java.io.Serializable;

/** A candidate for a topic's top articles: an article and the topic's weight in it. */
public record Candidate(Document document, double weight) implements Serializable {}
