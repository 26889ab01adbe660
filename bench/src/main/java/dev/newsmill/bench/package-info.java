/**
 * The Java side of the benchmarks, which the Python scripts in bench/ run and time. Start with
 * {@link dev.newsmill.bench.Contenders}.
 */
package dev.newsmill.bench;
