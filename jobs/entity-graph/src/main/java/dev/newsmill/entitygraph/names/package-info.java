/**
 * Named-entity recognition for English, by capitals, the wiki's titles and parts of speech.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.names.NameFinder}.
 */
package dev.newsmill.entitygraph.names;
