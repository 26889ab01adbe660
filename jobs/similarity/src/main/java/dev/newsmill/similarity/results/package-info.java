/**
 * What the command tells its user: small tables, lines for the terminal and sections of the report.
 * Start with {@link dev.newsmill.similarity.results.Finding}.
 */
package dev.newsmill.similarity.results;
