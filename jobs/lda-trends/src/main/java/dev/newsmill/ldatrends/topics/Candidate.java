package dev.newsmill.ldatrends.topics;

import dev.newsmill.vocabulary.Document;
import java.io.Serializable;

/** An article and one topic's weight in it. */
public record Candidate(Document document, double weight) implements Serializable {}
