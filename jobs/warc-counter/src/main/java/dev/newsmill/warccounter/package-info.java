/**
 * The warc-counter job, which counts terms in web archives. This package runs it on Spark, and the
 * packages below it, except {@code source}, are plain Java. Start with {@code CounterPipeline},
 * which lists the input, scans it, adds up the counts and writes the tables.
 */
package dev.newsmill.warccounter;
