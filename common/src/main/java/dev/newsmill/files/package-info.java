/**
 * File access through Hadoop's {@code FileSystem}, with the same behaviour on a local disk, HDFS
 * and S3: paths, input listing, renames and permissions.
 *
 * <p>Start with {@link dev.newsmill.files.Storage}.
 */
package dev.newsmill.files;
