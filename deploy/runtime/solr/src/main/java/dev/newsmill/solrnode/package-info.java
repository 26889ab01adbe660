/** The sandbox's SolrCloud. {@link dev.newsmill.solrnode.SolrNode} runs it in a JVM of its own. */
package dev.newsmill.solrnode;
