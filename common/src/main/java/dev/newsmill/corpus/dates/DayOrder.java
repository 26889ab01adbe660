package dev.newsmill.corpus.dates;

/** The order of day and month in a numeric date such as 03/04/2021. */
public enum DayOrder {
  DAY_FIRST,
  MONTH_FIRST
}
