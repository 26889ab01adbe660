package dev.newsmill.entitygraph.indexing;

/**
 * The type of a row in a {@link Parcel}. Each row has a key, a value and a text, of which it may
 * use only some.
 */
public enum Kind {
  /** Page id, and title. Sent by id. */
  ARTICLE,
  /** Page id, and title. Sent by id. */
  REDIRECT_PAGE,
  /** Page id. Sent by id. */
  DISAMBIGUATION,
  /** An article's id, and its own title or a redirect's. Sent by title. */
  TITLE,
  /** A redirect's page id, and its target's title. Sent by title. */
  REDIRECT,
  /** A redirect's page id, and its article's. Sent by the first. */
  FOLLOWED_REDIRECT,
  /** A link target's id, and its title, which is empty outside the articles. Sent by title. */
  TARGET,
  /** A link target's id, and its article's or 0. Sent by the first. */
  FOUND_TARGET,
  /** The source's page id, and the target's title. Sent by title. */
  LINK_TO_TITLE,
  /** A link target's id, and the source's page id. Sent by the first. */
  LINK_TO_TARGET,
  /** The page ids of source and target. Sent by source. */
  LINK,
  /** The page ids of target and source. Sent by target. */
  BACKLINK,
  /** A page id, and the number of its links. Sent by id. */
  LINKS_OUT,
  /** An article's id, the ordinal of a name's kind, and the name. Sent by the name's key. */
  NAME
}
