/**
 * RDD operations that work whichever serializer the session has. Kryo cannot write Java records or
 * immutable lists, and the library runs in sessions that use it. Start with {@link
 * dev.newsmill.spark.Rdds}.
 */
package dev.newsmill.spark;
