/**
 * Web archives in Spark SQL. {@link dev.newsmill.warccounter.source.WarcDataSource} is {@code
 * spark.read().format("warc")}, and {@link dev.newsmill.warccounter.source.ArticleExtraction}
 * extracts articles from a column of HTML. To follow a query, read {@code WarcTable}, {@code
 * WarcScan} and {@code WarcPartitionReader}, in that order.
 */
package dev.newsmill.warccounter.source;
