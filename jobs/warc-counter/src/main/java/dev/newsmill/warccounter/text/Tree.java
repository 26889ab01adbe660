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
final class Tree {
  private static final int NOWHERE = -1;
  private static final int MOST_DOCTYPES = 32;

  private final TextBuffer text;
  private final TagReader reader;
  private final OpenElements open;
  private final FormattingElements formatting;
  private final BodyRules body;
  private final TableRules tables;
  private final ForeignRules foreign;
  private final Map<String, Boolean> quirksByDoctype = new HashMap<>();
  private Mode mode = Mode.HEAD;
  private int noscript;
  private boolean hasBody;
  private boolean hasBegun;
  private @Nullable Bytes doctype;
  private @Nullable Boolean quirks;

  Tree(TextBuffer text, TagReader reader, OpenElements open) {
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
    mode = Mode.HEAD;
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
      if (mode == Mode.BODY) {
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
        Unsure.when(tag.has(Tag.TABLE_PART), "a template of table parts");
        if (!tag.has(Tag.BELONGS_IN_HEAD)) {
          open.set(open.find(Tags.TEMPLATE, 0), BEGUN, true);
          mode = Mode.BODY;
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
        || (mode != Mode.AFTER_BODY && (tag.has(Tag.BELONGS_IN_HEAD) || tag.is(Tags.HEAD)))
        || (mode == Mode.HEAD && tag.rule() == Rule.NOSCRIPT);
  }

  void end(Tag tag) {
    if (noscript != NOWHERE) {
      endInNoscript(tag);
    } else if (!open.currentHas(FOREIGN) || !foreign.end(tag)) {
      if (mode == Mode.BODY) {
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
        if (tag.rule() == Rule.TEMPLATE) {
          closeTemplate();
        }
      }
      default -> {
        if (tag.is(Tags.HEAD) && mode == Mode.HEAD) {
          mode = Mode.AFTER_HEAD;
        } else if (mode == Mode.AFTER_BODY || tag.rule() == Rule.ROOT || tag.is(Tags.BR)) {
          enterBody();
          body.end(tag);
        }
      }
    }
  }

  /** Takes a stretch of text, whose white space ends at {@code content}. */
  void text(byte[] page, int from, int content, int to) {
    if (noscript == NOWHERE && foreign.isInHtml()) {
      if (mode != Mode.BODY && mode != Mode.CELL && mode != Mode.CAPTION && mode != Mode.TEMPLATE) {
        textOutsideBody(page, from, content, to);
        return;
      }
      formatting.reopen();
    }
    insert(page, from, content, to);
  }

  private void textOutsideBody(byte[] page, int from, int content, int to) {
    text.refuseEscapedSpace(page, content, to);
    if (mode == Mode.TABLE_FRAME) {
      if (content < to || !open.currentHas(Tag.TABLE_FRAME)) {
        open.setFostering(true);
        formatting.reopen();
      }
      insert(page, from, content, to);
      open.setFostering(false);
      return;
    }
    // In the other modes, leading white space is a token of its own and stays out of the body.
    if (mode == Mode.COLUMN_GROUP && from < content) {
      open.insertSpace();
    }
    if (content < to) {
      if (mode == Mode.COLUMN_GROUP) {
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
    if (mode != Mode.AFTER_BODY) {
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
      if (quirksByDoctype.size() > MOST_DOCTYPES) {
        quirksByDoctype.clear();
      }
      quirks =
          doctype == null
              || quirksByDoctype.computeIfAbsent(doctype.toString(), Tree::asksForQuirks);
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
    mode = Mode.BODY;
  }

  void endBody(Tag tag) {
    if (open.find(Tags.BODY, tag.is(Tags.BODY) ? Tag.SCOPE : 0) >= 0) {
      Unsure.when(open.currentHas(FOREIGN), "a page that ends in a picture");
      mode = Mode.AFTER_BODY;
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
      Unsure.when(tag.is(Tags.TITLE), "an empty title in a noscript");
      open.pop();
    }
  }

  private void endInNoscript(Tag tag) {
    if (tag.rule() == Rule.NOSCRIPT) {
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
    Unsure.when(open.isInFosteredContent(), "a template in a broken table");
    Unsure.when(mode == Mode.AFTER_HEAD, "a template after the head");
    open.push(Tags.TEMPLATE);
    formatting.addMarker();
    mode = Mode.TEMPLATE;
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
          case CELL -> Mode.CELL;
          case CAPTION -> Mode.CAPTION;
          case COLUMN_GROUP -> Mode.COLUMN_GROUP;
          case TEMPLATE -> open.has(depth, BEGUN) ? Mode.BODY : Mode.TEMPLATE;
          case ROOT -> hasBody ? Mode.BODY : Mode.HEAD;
          default -> Mode.TABLE_FRAME;
        };
  }

  Mode mode() {
    return mode;
  }

  void setMode(Mode mode) {
    this.mode = mode;
  }
}
