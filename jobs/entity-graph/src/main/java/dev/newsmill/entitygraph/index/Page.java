package dev.newsmill.entitygraph.index;

import java.io.Serializable;

/** An article of the wiki, and how many others link to it and from it. */
public record Page(long id, String title, boolean disambiguation, long linksIn, long linksOut)
    implements Serializable {}
