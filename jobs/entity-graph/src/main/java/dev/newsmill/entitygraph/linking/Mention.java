package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.names.Span;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A mention of a named entity in a text, and the page that it is linked to, if one was found.
 *
 * @param fullName "Jimmy Hoffa" for a later "Hoffa"
 */
public record Mention(Span span, String fullName, @Nullable Page page) implements Serializable {}
