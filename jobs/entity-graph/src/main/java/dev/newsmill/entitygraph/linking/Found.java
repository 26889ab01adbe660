package dev.newsmill.entitygraph.linking;

import java.io.Serializable;

/**
 * A search hit: a page that the wiki's search gave for a name.
 *
 * @param whole false if only a part agrees, as in "Will Smith" for "Smith"
 */
public record Found(long id, boolean whole) implements Serializable {}
