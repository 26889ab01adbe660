package dev.newsmill.corpus.columns;

import java.util.Locale;

/** A field of an article. The usual names of its column are in names.properties. */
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
