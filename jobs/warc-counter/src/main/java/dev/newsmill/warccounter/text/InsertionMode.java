package dev.newsmill.warccounter.text;

/** HTML's insertion modes, with those joined that make no difference to the text. */
enum InsertionMode {
  BODY,
  CELL,
  CAPTION,
  /** In a table, a section or a row, but in no cell. */
  TABLE_FRAME,
  COLUMN_GROUP,
  HEAD,
  AFTER_HEAD,
  AFTER_BODY,
  /** In a template that has had no tag of the body's yet. */
  TEMPLATE
}
