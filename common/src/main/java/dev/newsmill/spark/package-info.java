/**
 * RDD operations that work whichever serializer the session has. Kryo cannot write Java records or
 * immutable lists, and the library runs in sessions that use it. Start with {@link
 * dev.newsmill.spark.Rdds}. A computation that should also run without Spark, on the driver's
 * threads, is written against {@link dev.newsmill.spark.Partitioned}.
 */
package dev.newsmill.spark;
