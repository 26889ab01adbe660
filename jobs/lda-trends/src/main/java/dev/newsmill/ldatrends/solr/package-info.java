/**
 * Stores articles and topics in SolrCloud, and reads and searches them, with SolrJ.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.solr.SolrCloud}, and then {@code NewsCollection} and
 * {@code TopicCollection}. ZooKeeper is only asked for the live nodes.
 */
package dev.newsmill.ldatrends.solr;
