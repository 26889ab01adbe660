package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.OpenElements.CURRENT_FORM;
import static dev.newsmill.warccounter.text.Tag.SCOPE;
import static dev.newsmill.warccounter.text.Tag.SPECIAL;

/** What tags open and close in a page's body (HTML, section 13.2.6.4.7, as Jsoup reads it). */
final class BodyRules {
  /** How far up Jsoup looks for a definition that a new one closes. */
  private static final int DEFINITION_REACH = 24;

  /** Jsoup ignores the end of an object inside an element of this name. */
  private static final Tag NAME = Tags.named("name");

  private final TreeBuilder tree;
  private final OpenElements open;
  private final FormattingElements formatting;
  private boolean inForm;

  BodyRules(TreeBuilder tree, OpenElements open, FormattingElements formatting) {
    this.tree = tree;
    this.open = open;
    this.formatting = formatting;
  }

  void begin() {
    inForm = false;
  }

  void start(Tag tag) {
    // The common cases first, in a method small enough for the compiler to inline.
    TagRule rule = tag.rule();
    if (rule == TagRule.CONTAINER || rule == TagRule.PARAGRAPH) {
      closeParagraph();
      open.push(tag);
    } else if (rule == TagRule.PLAIN) {
      inline(tag);
    } else {
      startOther(tag);
    }
  }

  private void startOther(Tag tag) {
    switch (tag.rule()) {
      case BARE -> open.push(tag);
      case ANCHOR, FORMATTING, NOBR -> startFormatting(tag);
      case ITEM, DEFINITION, HEADING, HR, XMP -> startBlock(tag);
      case BUTTON, INPUT, SELECT, OPTION, RUBY -> startControl(tag);
      case IMAGE -> inline(Tags.IMG);
      case FORM -> {
        if (acceptsForm()) {
          closeParagraph();
          openForm(tag);
        }
      }
      case OBJECT -> {
        inline(tag);
        formatting.addMarker();
      }
      case NOSCRIPT -> {
        formatting.reopen();
        tree.openNoscript(tag);
      }
      case FOREIGN -> {
        formatting.reopen();
        tree.openForeign(tag);
      }
      case TABLE -> {
        if (open.findParagraph() >= 0 && !tree.hasQuirks()) {
          closeParagraph();
        }
        open.push(tag);
        tree.resetMode();
      }
      case TEMPLATE -> tree.openTemplate();
      default -> UnsupportedMarkup.when(tag.rule() == TagRule.UNSUPPORTED, "frames or plain text");
    }
  }

  private void inline(Tag tag) {
    formatting.reopen();
    open.push(tag);
  }

  private void startFormatting(Tag tag) {
    if (tag.rule() == TagRule.ANCHOR && formatting.isActive(tag)) {
      UnsupportedMarkup.when(open.currentHas(Tag.FOREIGN), "a link in a link's picture");
      end(tag);
      UnsupportedMarkup.when(open.find(tag, 0) >= 0, "a link that cannot be closed");
    }
    formatting.reopen();
    if (tag.rule() == TagRule.NOBR && open.find(tag, SCOPE) >= 0) {
      end(tag);
      formatting.reopen();
    }
    formatting.open(tag);
  }

  private void startBlock(Tag tag) {
    if (tag.rule() == TagRule.ITEM) {
      closeItem(Tags.LI, Tags.LI, 0);
    } else if (tag.rule() == TagRule.DEFINITION) {
      closeItem(Tags.DD, Tags.DT, open.top() - DEFINITION_REACH);
    }
    closeParagraph();
    if (tag.rule() == TagRule.HEADING && open.currentHas(Tag.HEADING)) {
      open.pop();
    } else if (tag.rule() == TagRule.HR && open.find(Tags.SELECT, SCOPE) >= 0) {
      closeImplied(tag);
    } else if (tag.rule() == TagRule.XMP) {
      formatting.reopen();
    }
    open.push(tag);
  }

  private void closeItem(Tag one, Tag other, int lowest) {
    for (int depth = open.top(); depth >= lowest; depth--) {
      if (open.is(depth, one) || open.is(depth, other)) {
        open.close(depth);
        return;
      }
      if (open.has(depth, SPECIAL)
          && !(open.is(depth, Tags.DIV)
              || open.is(depth, Tags.P)
              || open.is(depth, Tags.ADDRESS))) {
        return;
      }
    }
  }

  private void startControl(Tag tag) {
    if (tag.rule() == TagRule.RUBY) {
      if (open.find(Tags.RUBY, SCOPE) >= 0) {
        closeImplied(tag.is(Tags.RB) || tag.is(Tags.RTC) ? Tags.RUBY : Tags.RTC);
      }
      open.push(tag);
      return;
    }
    int rival = open.find(tag.rule() == TagRule.BUTTON ? tag : Tags.SELECT, SCOPE);
    if (tag.rule() != TagRule.OPTION) {
      open.close(rival);
    } else if (rival >= 0) {
      closeImplied(tag.is(Tags.OPTION) ? Tags.OPTGROUP : Tags.SELECT);
    } else if (open.is(open.top(), Tags.OPTION)) {
      open.pop();
    }
    if (tag.rule() == TagRule.BUTTON && rival >= 0) {
      startControl(tag);
    } else if (tag.rule() != TagRule.SELECT || rival < 0) {
      inline(tag);
    }
  }

  boolean acceptsForm() {
    return !inForm || tree.isInTemplate();
  }

  void openForm(Tag form) {
    boolean current = !tree.isInTemplate();
    inForm |= current;
    open.push(form.name(), form.flags() | (current ? CURRENT_FORM : 0));
  }

  void end(Tag tag) {
    switch (tag.rule()) {
      case CONTAINER, DEFINITION, BUTTON, SELECT -> open.close(open.find(tag, SCOPE));
      case ITEM -> open.close(open.find(tag, SCOPE | Tag.LIST_SCOPE));
      case ANCHOR, FORMATTING, NOBR -> {
        if (!formatting.close(tag)) {
          endAny(tag);
        }
      }
      case PARAGRAPH -> {
        if (open.findParagraph() < 0) {
          open.push(tag);
        }
        closeParagraph();
      }
      case HEADING -> {
        int depth = open.nearest(Tag.HEADING | SCOPE);
        open.close(open.has(depth, Tag.HEADING) ? depth : -1);
      }
      case FORM -> endForm(tag);
      case OBJECT -> {
        if (open.find(tag, SCOPE) >= 0 && open.find(NAME, SCOPE) < 0) {
          open.close(open.find(tag, SCOPE));
          formatting.clearToMarker();
        }
      }
      case ROOT -> tree.endBody(tag);
      case TEMPLATE -> tree.closeTemplate();
      default -> endAny(tag);
    }
  }

  private void endAny(Tag tag) {
    int depth = open.find(tag, SPECIAL);
    if (tag.is(Tags.BR)) {
      inline(tag);
    } else if (depth < 0 && open.has(open.nearest(SPECIAL), Tag.FOREIGN)) {
      UnsupportedMarkup.when(open.find(tag, 0) >= 0, "a stray end tag in a picture");
    }
    open.close(depth);
  }

  private void endForm(Tag tag) {
    int depth = open.find(tag, SCOPE);
    if (tree.isInTemplate()) {
      open.close(depth);
      return;
    }
    boolean wasInForm = inForm;
    inForm = false;
    int current = wasInForm ? open.nearest(CURRENT_FORM) : -1;
    if (current >= 0) {
      open.set(current, CURRENT_FORM, false);
    }
    if (!wasInForm || depth < 0) {
      return;
    }
    closeImplied(tag);
    if (current == open.top()) {
      open.pop();
    } else if (current >= 0) {
      // The elements inside it stay open, and the form really ends with the outermost of them.
      open.set(current + 1, OpenElements.ENDS_A_FORM, true);
      open.remove(current);
    }
  }

  private void closeParagraph() {
    open.close(open.findParagraph());
  }

  /** Closes elements whose end tag may be left out, up to {@code except}. */
  private void closeImplied(Tag except) {
    while (open.currentHas(Tag.IMPLIED_END) && !open.is(open.top(), except)) {
      open.pop();
    }
  }
}
