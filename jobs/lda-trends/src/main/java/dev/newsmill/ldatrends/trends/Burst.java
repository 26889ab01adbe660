package dev.newsmill.ldatrends.trends;

import java.time.LocalDate;

/**
 * A burst: a run of periods in which a term occurs in a far larger share of the articles than
 * otherwise.
 *
 * @param until the first day after it
 * @param peak the period with the highest share
 * @param articles those that have the term, of {@code allArticles} in the stretch
 * @param score the G statistic against all other periods
 */
public record Burst(
    String term,
    LocalDate from,
    LocalDate until,
    LocalDate peak,
    long articles,
    long allArticles,
    double score) {}
