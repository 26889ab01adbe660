/**
 * Entity linking: generates the candidate pages for each name, and disambiguates among them.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.linking.Linker}.
 */
package dev.newsmill.entitygraph.linking;
