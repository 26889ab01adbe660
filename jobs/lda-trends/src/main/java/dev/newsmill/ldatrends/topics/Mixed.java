package dev.newsmill.ldatrends.topics;

import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;

/** An article with its topic distribution. */
public record Mixed(Document document, Mix mix) implements Serializable {}
