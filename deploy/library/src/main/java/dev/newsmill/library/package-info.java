/**
 * The Java side of the Python module. The library's entries are in the jobs' packages: start with
 * {@link dev.newsmill.api.Operation}.
 */
package dev.newsmill.library;
