package dev.newsmill.entitygraph.index;

import java.util.Locale;

/**
 * An entry of the name dictionary: a title that leads to the article {@code id}, stored under one
 * of its {@link Keys}.
 */
public record Name(String text, Kind kind, long id) {
  /** How the key comes from the text. The labels are stored. */
  public enum Kind {
    TITLE,
    REDIRECT,
    /** A title or a redirect, less its qualifier. */
    QUALIFIED,
    /** The initials of a well-known article's title. */
    INITIALS;

    public String key(String text) {
      return Keys.of(
          switch (this) {
            case TITLE, REDIRECT -> text;
            case QUALIFIED -> Keys.withoutQualifier(text);
            case INITIALS -> Keys.initials(text);
          });
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the wiki has a page of just this name. */
  public boolean isWhole() {
    return kind == Kind.TITLE || kind == Kind.REDIRECT;
  }
}
