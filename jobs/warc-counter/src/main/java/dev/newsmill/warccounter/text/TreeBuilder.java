package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.OpenElements.BEGUN;
import static dev.newsmill.warccounter.text.Tag.FOREIGN;

import dev.newsmill.warccounter.archive.Bytes;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** HTML's tree construction without the tree: sends each token to the rules of the current mode. */
final class TreeBuilder {
  private static final int NOWHERE = -1;
  private static final int MAX_DOCTYPES = 32;

  private final TextBuffer text;
  private final TagReader reader;
  private final OpenElements open;
  private final FormattingElements formatting;
  private final BodyRules body;
  private final TableRules tables;
  private final ForeignRules foreign;
  private final Map<String, Boolean> quirksByDoctype = new HashMap<>();
  private InsertionMode mode = InsertionMode.HEAD;
  private int noscript;
  private boolean hasBody;
  private boolean hasBegun;
  private @Nullable Bytes doctype;
  private @Nullable Boolean quirks;

  TreeBuilder(TextBuffer text, TagReader reader, OpenElements open) {
    this.text = text;
    this.reader = reader;
    this.open = open;
    formatting = new FormattingElements(open, reader);
    body = new BodyRules(this, open, formatting);
    tables = new TableRules(this, open, formatting, body, reader);
    foreign = new ForeignRules(open, reader);
  }

  void begin() {
    formatting.begin();
    body.begin();
    mode = InsertionMode.HEAD;
    noscript = NOWHERE;
    hasBody = false;
    hasBegun = false;
    doctype = null;
    quirks = null;
  }

  void end() {
    open.close(1);
    if (!hasBody) {
      text.clear();
    }
  }

  void start(Tag tag) {
    if (noscript != NOWHERE) {
      startInNoscript(tag);
    } else if (!open.currentHas(FOREIGN) || !foreign.start(tag)) {
      if (mode == InsertionMode.BODY) {
        body.start(tag);
      } else {
        startOutsideBody(tag);
      }
    }
  }

  private void startOutsideBody(Tag tag) {
    hasBegun = true;
    switch (mode) {
      case CELL, CAPTION -> tables.startInCell(tag);
      case TABLE_FRAME -> tables.startInFrame(tag);
      case COLUMN_GROUP -> {
        if (!tables.inColumnGroup(tag, true)) {
          tables.startInFrame(tag);
        }
      }
      case TEMPLATE -> {
        UnsupportedMarkup.when(tag.has(Tag.TABLE_PART), "a template of table parts");
        if (!tag.has(Tag.BELONGS_IN_HEAD)) {
          open.set(open.find(Tags.TEMPLATE, 0), BEGUN, true);
          mode = InsertionMode.BODY;
        }
        body.start(tag);
      }
      default -> {
        if (!leavesBodyShut(tag)) {
          enterBody();
        }
        body.start(tag);
      }
    }
  }

  private boolean leavesBodyShut(Tag tag) {
    return tag.is(Tags.HTML)
        || (mode != InsertionMode.AFTER_BODY && (tag.has(Tag.BELONGS_IN_HEAD) || tag.is(Tags.HEAD)))
        || (mode == InsertionMode.HEAD && tag.rule() == TagRule.NOSCRIPT);
  }

  void end(Tag tag) {
    if (noscript != NOWHERE) {
      endInNoscript(tag);
    } else if (!open.currentHas(FOREIGN) || !foreign.end(tag)) {
      if (mode == InsertionMode.BODY) {
        body.end(tag);
      } else {
        endOutsideBody(tag);
      }
    }
  }

  private void endOutsideBody(Tag tag) {
    hasBegun = true;
    switch (mode) {
      case CELL, CAPTION -> tables.endInCell(tag);
      case TABLE_FRAME -> tables.endInFrame(tag);
      case COLUMN_GROUP -> {
        if (!tables.inColumnGroup(tag, false)) {
          tables.endInFrame(tag);
        }
      }
      case TEMPLATE -> {
        if (tag.rule() == TagRule.TEMPLATE) {
          closeTemplate();
        }
      }
      default -> {
        if (tag.is(Tags.HEAD) && mode == InsertionMode.HEAD) {
          mode = InsertionMode.AFTER_HEAD;
        } else if (mode == InsertionMode.AFTER_BODY
            || tag.rule() == TagRule.ROOT
            || tag.is(Tags.BR)) {
          enterBody();
          body.end(tag);
        }
      }
    }
  }

  /** Takes a stretch of text, whose white space ends at {@code content}. */
  void text(byte[] page, int from, int content, int to) {
    if (noscript == NOWHERE && foreign.isInHtml()) {
      if (mode != InsertionMode.BODY
          && mode != InsertionMode.CELL
          && mode != InsertionMode.CAPTION
          && mode != InsertionMode.TEMPLATE) {
        textOutsideBody(page, from, content, to);
        return;
      }
      formatting.reopen();
    }
    insert(page, from, content, to);
  }

  private void textOutsideBody(byte[] page, int from, int content, int to) {
    text.refuseEscapedSpace(page, content, to);
    if (mode == InsertionMode.TABLE_FRAME) {
      if (content < to || !open.currentHas(Tag.TABLE_FRAME)) {
        open.setFostering(true);
        formatting.reopen();
      }
      insert(page, from, content, to);
      open.setFostering(false);
      return;
    }
    // In the other modes, leading white space is a token of its own and stays out of the body.
    if (mode == InsertionMode.COLUMN_GROUP && from < content) {
      open.insertSpace();
    }
    if (content < to) {
      if (mode == InsertionMode.COLUMN_GROUP) {
        tables.closeColumnGroup();
      } else {
        enterBody();
      }
      text(page, content, content, to);
    }
  }

  private void insert(byte[] page, int from, int content, int to) {
    if (content == to) {
      open.insertSpace();
    } else {
      open.insertText(page, Math.max(from, content - 1), to, true);
    }
  }

  void comment() {
    if (mode != InsertionMode.AFTER_BODY) {
      open.insertComment();
    }
  }

  void doctype(Bytes source) {
    if (!hasBegun) {
      doctype = source;
      hasBegun = true;
    }
  }

  boolean hasQuirks() {
    if (quirks == null) {
      if (quirksByDoctype.size() > MAX_DOCTYPES) {
        quirksByDoctype.clear();
      }
      quirks =
          doctype == null
              || quirksByDoctype.computeIfAbsent(doctype.toString(), TreeBuilder::asksForQuirks);
    }
    return quirks;
  }

  private static boolean asksForQuirks(String doctype) {
    return Jsoup.parse(doctype).quirksMode() == Document.QuirksMode.quirks;
  }

  private void enterBody() {
    if (!hasBody) {
      open.push(Tags.BODY);
      text.clear();
    }
    hasBody = true;
    hasBegun = true;
    mode = InsertionMode.BODY;
  }

  void endBody(Tag tag) {
    if (open.find(Tags.BODY, tag.is(Tags.BODY) ? Tag.SCOPE : 0) >= 0) {
      UnsupportedMarkup.when(open.currentHas(FOREIGN), "a page that ends in a picture");
      mode = InsertionMode.AFTER_BODY;
    }
  }

  // Jsoup nests whatever a noscript holds as it is written, by none of the usual rules.
  void openNoscript(Tag tag) {
    open.push(tag);
    noscript = open.top();
  }

  private void startInNoscript(Tag tag) {
    open.push(tag);
    if (tag.has(Tag.RAW | Tag.TEXT_ONLY) && reader.closesItself()) {
      UnsupportedMarkup.when(tag.is(Tags.TITLE), "an empty title in a noscript");
      open.pop();
    }
  }

  private void endInNoscript(Tag tag) {
    if (tag.rule() == TagRule.NOSCRIPT) {
      open.close(noscript);
      noscript = NOWHERE;
    } else if (open.find(tag, 0) > noscript) {
      open.close(open.find(tag, 0));
    }
  }

  boolean isInNoscript() {
    return noscript != NOWHERE;
  }

  void openForeign(Tag root) {
    foreign.open(root, root.is(Tags.MATH));
  }

  void openTemplate() {
    UnsupportedMarkup.when(open.isInFosteredContent(), "a template in a broken table");
    UnsupportedMarkup.when(mode == InsertionMode.AFTER_HEAD, "a template after the head");
    open.push(Tags.TEMPLATE);
    formatting.addMarker();
    mode = InsertionMode.TEMPLATE;
  }

  void closeTemplate() {
    if (isInTemplate()) {
      open.close(open.find(Tags.TEMPLATE, 0));
      formatting.clearToMarker();
      resetMode();
    }
  }

  boolean isInTemplate() {
    return open.find(Tags.TEMPLATE, 0) >= 0;
  }

  /** Takes the mode from the innermost element that has one. */
  void resetMode() {
    int depth = open.nearest(Tag.TABLE_PART | Tag.TABLE_SCOPE);
    mode =
        switch (Tags.of(open.name(depth)).rule()) {
          case CELL -> InsertionMode.CELL;
          case CAPTION -> InsertionMode.CAPTION;
          case COLUMN_GROUP -> InsertionMode.COLUMN_GROUP;
          case TEMPLATE -> open.has(depth, BEGUN) ? InsertionMode.BODY : InsertionMode.TEMPLATE;
          case ROOT -> hasBody ? InsertionMode.BODY : InsertionMode.HEAD;
          default -> InsertionMode.TABLE_FRAME;
        };
  }

  InsertionMode mode() {
    return mode;
  }

  void setMode(InsertionMode mode) {
    this.mode = mode;
  }
}
