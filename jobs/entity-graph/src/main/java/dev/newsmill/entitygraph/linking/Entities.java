package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.graph.Graph;
import java.io.Serializable;
import java.util.List;

/** The entity mentions of one text, and the wiki's links among their pages. */
public record Entities(List<Mention> mentions, Graph graph) implements Serializable {}
