package dev.newsmill.corpus.columns;

import java.util.Locale;

/** A part of an article. The names that its column usually has are in names.properties. */
public enum Field {
  ID,
  SOURCE,
  URL,
  TITLE,
  PUBLISHED,
  SECTION,
  AUTHORS,
  SUMMARY,
  BODY,
  LANGUAGE,
  FETCHED;

  /** The name in {@code --column} and in the articles table. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isText() {
    return this == BODY || this == TITLE || this == SUMMARY;
  }
}
