/**
 * Topics, terms and distinctive words by source, section or language.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.facets.FacetFindings}.
 */
package dev.newsmill.ldatrends.facets;
