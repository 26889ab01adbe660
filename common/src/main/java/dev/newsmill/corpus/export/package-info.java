/**
 * Parsers for the exports of news databases: Nexis Uni, classic Nexis and Factiva. Those of other
 * databases are recognised and refused.
 *
 * <p>Start with {@link dev.newsmill.corpus.export.NexisUni}.
 */
package dev.newsmill.corpus.export;
