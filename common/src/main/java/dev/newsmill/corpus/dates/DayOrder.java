package dev.newsmill.corpus.dates;

/** How to take a date such as 03/04/2021. */
public enum DayOrder {
  DAY_FIRST,
  MONTH_FIRST
}
