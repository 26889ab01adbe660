/**
 * {@code newsmill sandbox}: HDFS and YARN, and optionally Solr and Kerberos, on this machine.
 *
 * <p>Start with {@link dev.newsmill.launcher.sandbox.SandboxCommand}, which the launcher finds as a
 * service.
 */
package dev.newsmill.launcher.sandbox;
