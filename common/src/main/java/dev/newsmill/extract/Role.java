package dev.newsmill.extract;

/** What the markup suggests that an element is for. Of two suggestions the later one here wins. */
enum Role {
  UNKNOWN,
  /** Menus, adverts, captions, bylines and whatever else surrounds an article. */
  BOILERPLATE,
  /** The container of an article's text. */
  BODY,
  /** Readers' comments, the text that looks most like an article without being one. */
  COMMENTS,
  /** Not shown, at least until a script has run. */
  HIDDEN;

  boolean isBoilerplate() {
    return this != UNKNOWN && this != BODY;
  }

  Role or(Role other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
