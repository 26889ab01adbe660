package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.Tag.BELONGS_IN_HEAD;
import static dev.newsmill.warccounter.text.Tag.BLOCK;
import static dev.newsmill.warccounter.text.Tag.BUTTON_SCOPE;
import static dev.newsmill.warccounter.text.Tag.CONTROL;
import static dev.newsmill.warccounter.text.Tag.DROPS_FIRST_NEWLINE;
import static dev.newsmill.warccounter.text.Tag.ENDS_FOREIGN;
import static dev.newsmill.warccounter.text.Tag.HEADING;
import static dev.newsmill.warccounter.text.Tag.IMPLIED_END;
import static dev.newsmill.warccounter.text.Tag.LIST_SCOPE;
import static dev.newsmill.warccounter.text.Tag.RAW;
import static dev.newsmill.warccounter.text.Tag.SCOPE;
import static dev.newsmill.warccounter.text.Tag.SPECIAL;
import static dev.newsmill.warccounter.text.Tag.TABLE_FRAME;
import static dev.newsmill.warccounter.text.Tag.TABLE_PART;
import static dev.newsmill.warccounter.text.Tag.TABLE_SCOPE;
import static dev.newsmill.warccounter.text.Tag.TABLE_SECTION;
import static dev.newsmill.warccounter.text.Tag.TEXT_ONLY;
import static dev.newsmill.warccounter.text.Tag.VOID;

import org.apache.commons.lang3.StringUtils;

/** The HTML tags that are more than plain inline elements. */
final class Tags {
  private static final int SLOT_BITS = 10;
  private static final Tag[] KNOWN = new Tag[1 << SLOT_BITS];
  private static final int BOX = BLOCK | SPECIAL;

  static {
    define(TagRule.ROOT, BOX, "body");
    define(TagRule.ROOT, BOX | SCOPE | TABLE_SCOPE, "html");
    define(TagRule.IGNORED, BOX, "head frame");
    define(TagRule.UNSUPPORTED, BOX, "frameset plaintext");
    define(TagRule.BARE, BOX | BELONGS_IN_HEAD, "link meta noframes script style title");
    define(TagRule.BARE, SPECIAL | BELONGS_IN_HEAD, "base basefont bgsound");
    define(TagRule.BARE, SPECIAL, "iframe noembed param source textarea track");
    define(TagRule.PLAIN, SPECIAL, "area br embed img keygen wbr");
    define(
        TagRule.PLAIN, 0, "span audio canvas meter output picture progress ruby sub sup var video");
    // Plain too, but common enough to be worth not making anew.
    define(TagRule.PLAIN, 0, "abbr cite ins label time circle g path polygon rect use");
    define(TagRule.ANCHOR, 0, "a");
    define(TagRule.FORMATTING, 0, "b big code em font i s small strike strong tt u");
    define(TagRule.NOBR, 0, "nobr");
    define(TagRule.PARAGRAPH, BOX | IMPLIED_END, "p");
    define(TagRule.CONTAINER, BOX, "div address article aside blockquote center details dir dl");
    define(TagRule.CONTAINER, BOX, "fieldset figcaption figure footer header hgroup listing main");
    define(TagRule.CONTAINER, BOX, "menu nav ol pre search section ul");
    define(TagRule.CONTAINER, BLOCK, "dialog");
    define(TagRule.CONTAINER, SPECIAL, "summary");
    define(TagRule.HEADING, BOX | HEADING, "h1 h2 h3 h4 h5 h6");
    define(TagRule.ITEM, BOX | IMPLIED_END, "li");
    define(TagRule.DEFINITION, BOX | IMPLIED_END, "dd dt");
    define(TagRule.HR, BOX, "hr");
    define(TagRule.XMP, SPECIAL, "xmp");
    define(TagRule.IMAGE, 0, "image");
    define(TagRule.FORM, BOX, "form");
    define(TagRule.BUTTON, SPECIAL | BUTTON_SCOPE, "button");
    define(TagRule.INPUT, SPECIAL, "input");
    define(TagRule.SELECT, SPECIAL | SCOPE, "select");
    define(TagRule.OPTION, IMPLIED_END, "option optgroup");
    define(TagRule.RUBY, IMPLIED_END, "rb rp rt rtc");
    define(TagRule.OBJECT, BOX | SCOPE, "applet marquee");
    define(TagRule.OBJECT, SPECIAL | SCOPE, "object");
    define(TagRule.NOSCRIPT, BOX, "noscript");
    define(TagRule.TEMPLATE, BOX | SCOPE | TABLE_SCOPE | BELONGS_IN_HEAD, "template");
    define(TagRule.FOREIGN, 0, "math svg");
    define(TagRule.TABLE, BOX | SCOPE | TABLE_SCOPE | TABLE_FRAME, "table");
    define(TagRule.CAPTION, BOX | TABLE_PART | SCOPE, "caption");
    define(TagRule.COLUMN_GROUP, BOX | TABLE_PART, "colgroup");
    define(TagRule.COLUMN, BOX | TABLE_PART, "col");
    define(TagRule.SECTION, BOX | TABLE_PART | TABLE_FRAME | TABLE_SECTION, "tbody tfoot thead");
    define(TagRule.ROW, BOX | TABLE_PART | TABLE_FRAME, "tr");
    define(TagRule.CELL, BOX | TABLE_PART | SCOPE, "td th");

    mark(VOID, "area base basefont bgsound br col embed frame hr img input keygen link meta");
    mark(VOID, "param source track wbr");
    mark(RAW, "iframe noembed noframes script style xmp");
    mark(TEXT_ONLY, "textarea title");
    mark(CONTROL, "audio button canvas embed iframe img input meter object option output");
    mark(CONTROL, "picture progress select textarea video");
    mark(Tag.ANNOTATION, "ruby rp rt rtc");
    mark(LIST_SCOPE, "ol ul");
    mark(DROPS_FIRST_NEWLINE, "listing pre textarea");
    mark(ENDS_FOREIGN, "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4");
    mark(ENDS_FOREIGN, "h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small");
    mark(ENDS_FOREIGN, "span strike strong sub sup table tt u ul var");
  }

  static final Tag ADDRESS = named("address");
  static final Tag BODY = named("body");
  static final Tag BR = named("br");
  static final Tag CAPTION = named("caption");
  static final Tag COLGROUP = named("colgroup");
  static final Tag DD = named("dd");
  static final Tag DIV = named("div");
  static final Tag DT = named("dt");
  static final Tag HEAD = named("head");
  static final Tag HTML = named("html");
  static final Tag IMG = named("img");
  static final Tag LI = named("li");
  static final Tag MATH = named("math");
  static final Tag META = named("meta");
  static final Tag OPTGROUP = named("optgroup");
  static final Tag OPTION = named("option");
  static final Tag P = named("p");
  static final Tag RB = named("rb");
  static final Tag RTC = named("rtc");
  static final Tag RUBY = named("ruby");
  static final Tag SCRIPT = named("script");
  static final Tag SELECT = named("select");
  static final Tag STYLE = named("style");
  static final Tag TABLE = named("table");
  static final Tag TBODY = named("tbody");
  static final Tag TEMPLATE = named("template");
  static final Tag TITLE = named("title");
  static final Tag TR = named("tr");

  private Tags() {}

  static Tag of(long name) {
    Tag known = KNOWN[slot(name)];
    return known != null ? known : new Tag(name, TagRule.PLAIN, 0);
  }

  static Tag named(String name) {
    return of(Tag.name(name));
  }

  private static int slot(long name) {
    int slot = (int) ((name * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    while (KNOWN[slot] != null && KNOWN[slot].name() != name) {
      slot = (slot + 1) & (KNOWN.length - 1);
    }
    return slot;
  }

  private static void define(TagRule rule, int flags, String names) {
    for (String text : StringUtils.split(names)) {
      long name = Tag.name(text);
      KNOWN[slot(name)] = new Tag(name, rule, flags);
    }
  }

  private static void mark(int flag, String names) {
    for (String text : StringUtils.split(names)) {
      define(named(text).rule(), named(text).flags() | flag, text);
    }
  }
}
