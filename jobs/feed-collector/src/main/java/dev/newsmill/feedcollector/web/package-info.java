/**
 * One outlet's requests, with circuit breakers, a time limit and bounded memory.
 *
 * <p>Start with {@link dev.newsmill.feedcollector.web.OutletClient}.
 */
package dev.newsmill.feedcollector.web;
