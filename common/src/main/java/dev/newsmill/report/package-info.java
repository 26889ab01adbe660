/**
 * A job's report.html: a model of sections, tables and charts, and its rendering.
 *
 * <p>Start with {@link dev.newsmill.report.Report}; {@link dev.newsmill.report.Block} lists what a
 * section can hold.
 */
package dev.newsmill.report;
