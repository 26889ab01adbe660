/**
 * Small utilities that every module uses. The subpackages hold what the jobs share.
 *
 * <p>Start with {@link dev.newsmill.UserError}, which is how all code reports bad input, and with
 * {@code dev.newsmill.job} to see how a job runs.
 */
package dev.newsmill;
