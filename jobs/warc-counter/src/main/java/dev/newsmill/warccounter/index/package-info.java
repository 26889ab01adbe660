/**
 * Finds and fetches single records by their addresses. {@link
 * dev.newsmill.warccounter.index.ClusterIndex} searches Common Crawl's CDX index, {@link
 * dev.newsmill.warccounter.index.AddressTable} reads a user's table of addresses, and {@link
 * dev.newsmill.warccounter.index.RecordFetcher} fetches the records.
 */
package dev.newsmill.warccounter.index;
