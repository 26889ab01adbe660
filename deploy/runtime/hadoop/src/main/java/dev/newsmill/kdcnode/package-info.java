/** The sandbox's Kerberos KDC. {@link dev.newsmill.kdcnode.KdcNode} runs it in a JVM of its own. */
package dev.newsmill.kdcnode;
