package dev.newsmill.warccounter.text;

/** The ways in which HTML's tree construction treats a tag. */
enum TagRule {
  PLAIN,
  /** Inserted as it is, without reopening formatting elements. */
  BARE,
  IGNORED,
  ROOT,
  UNSUPPORTED,
  ANCHOR,
  FORMATTING,
  NOBR,
  PARAGRAPH,
  CONTAINER,
  HEADING,
  ITEM,
  DEFINITION,
  HR,
  XMP,
  IMAGE,
  FORM,
  BUTTON,
  INPUT,
  SELECT,
  OPTION,
  RUBY,
  OBJECT,
  NOSCRIPT,
  TEMPLATE,
  FOREIGN,
  TABLE,
  CAPTION,
  COLUMN_GROUP,
  COLUMN,
  SECTION,
  ROW,
  CELL
}
