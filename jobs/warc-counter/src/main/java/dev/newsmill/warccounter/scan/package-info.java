/**
 * Plans the batches, scans each of them, and checkpoints its results in the work folder. Start with
 * {@link dev.newsmill.warccounter.scan.Batch} and {@link
 * dev.newsmill.warccounter.scan.BatchScanner}.
 */
package dev.newsmill.warccounter.scan;
