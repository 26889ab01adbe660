package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.Tag.TABLE_PART;
import static dev.newsmill.warccounter.text.Tag.TABLE_SCOPE;

/** What tags open and close in tables (HTML, sections 13.2.6.4.9 to 15, as Jsoup reads them). */
final class TableRules {
  private final TreeBuilder tree;
  private final OpenElements open;
  private final FormattingElements formatting;
  private final BodyRules body;
  private final TagReader reader;

  TableRules(
      TreeBuilder tree,
      OpenElements open,
      FormattingElements formatting,
      BodyRules body,
      TagReader reader) {
    this.tree = tree;
    this.open = open;
    this.formatting = formatting;
    this.body = body;
    this.reader = reader;
  }

  void startInCell(Tag tag) {
    if (tag.has(TABLE_PART)) {
      closeCell();
      startInFrame(tag);
    } else {
      body.start(tag);
    }
  }

  /** For a cell or a caption. */
  void endInCell(Tag tag) {
    if (!tag.has(TABLE_PART | Tag.TABLE_FRAME)) {
      if (tag.rule() != TagRule.ROOT) {
        body.end(tag);
      }
      return;
    }
    if (open.find(tag, TABLE_SCOPE) >= 0) {
      closeCell();
      endInFrame(tag);
    } else if (tag.rule() == TagRule.CELL && tree.mode() == InsertionMode.CELL) {
      // Jsoup takes </td> in a th for the cell's end, but leaves the element open.
      tree.setMode(InsertionMode.TABLE_FRAME);
    }
  }

  private void closeCell() {
    open.close(open.nearest(TABLE_PART));
    formatting.clearToMarker();
    tree.setMode(InsertionMode.TABLE_FRAME);
  }

  void startInFrame(Tag tag) {
    if (tag.has(TABLE_PART)) {
      startPart(tag);
    } else if (tag.rule() == TagRule.TABLE) {
      open.close(open.find(tag, TABLE_SCOPE));
      tree.resetMode();
      UnsupportedMarkup.when(
          tree.mode() == InsertionMode.TABLE_FRAME, "a table in a table's frame");
      tree.start(tag);
    } else if (tag.rule() == TagRule.TEMPLATE) {
      tree.openTemplate();
    } else if (tag.rule() == TagRule.NOSCRIPT) {
      tree.openNoscript(tag);
    } else if (tag.rule() == TagRule.FORM) {
      if (body.acceptsForm()) {
        body.openForm(tag);
        open.pop();
      }
    } else if (tag.is(Tags.SCRIPT) || tag.is(Tags.STYLE) || isHiddenInput(tag)) {
      open.push(tag);
    } else {
      open.setFostering(true);
      body.start(tag);
      open.setFostering(false);
    }
  }

  private boolean isHiddenInput(Tag tag) {
    return tag.rule() == TagRule.INPUT
        && reader
            .attributes(reader.sourceStart(), reader.sourceEnd())
            .get("type")
            .matches("(?i)hidden");
  }

  private void startPart(Tag tag) {
    // The frame is a table, a section and a row, each right inside the one before.
    int table = open.find(Tags.TABLE, 0);
    int present = open.nearest(Tag.TABLE_FRAME) - table;
    int needed = tag.rule() == TagRule.CELL ? 2 : tag.rule() == TagRule.ROW ? 1 : 0;
    open.close(table + Math.min(present, needed) + 1);
    for (int level = present; level < needed; level++) {
      open.push(level == 0 ? Tags.TBODY : Tags.TR);
    }
    if (tag.rule() == TagRule.COLUMN) {
      open.push(Tags.COLGROUP);
    }
    open.push(tag);
    if (tag.has(Tag.SCOPE)) {
      formatting.addMarker();
    }
    tree.resetMode();
  }

  void endInFrame(Tag tag) {
    if (tag.has(Tag.TABLE_FRAME)) {
      int depth = open.find(tag, TABLE_SCOPE);
      if (depth >= 0) {
        open.close(depth);
        tree.resetMode();
      }
    } else if (!tag.has(TABLE_PART) && tag.rule() != TagRule.ROOT) {
      open.setFostering(true);
      body.end(tag);
      open.setFostering(false);
    }
  }

  /** Takes a start or an end tag; false if it has closed the group and must be taken again. */
  boolean inColumnGroup(Tag tag, boolean isStart) {
    UnsupportedMarkup.when(tag.rule() == TagRule.TEMPLATE, "a template among columns");
    if (tag.rule() == TagRule.COLUMN && isStart) {
      open.push(tag);
    }
    if (tag.rule() == TagRule.COLUMN || (isStart && tag.is(Tags.HTML))) {
      return true;
    }
    closeColumnGroup();
    return false;
  }

  void closeColumnGroup() {
    open.pop();
    tree.setMode(InsertionMode.TABLE_FRAME);
  }
}
