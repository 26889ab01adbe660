package dev.newsmill.warccounter.text;

/** Lets text be written before a table, which is where HTML puts what lies outside its cells. */
final class FosterParent {
  private final TextBuffer text;
  private final int[] textBefore;
  private final boolean[] spaceDueBefore;
  private byte[] tableText = new byte[0];
  private boolean spaceDueInside;
  private int table;
  private long mayStillMove;

  FosterParent(TextBuffer text, int deepest) {
    this.text = text;
    textBefore = new int[deepest + 1];
    spaceDueBefore = new boolean[deepest + 1];
  }

  void begin(int pageBytes) {
    mayStillMove = 32L * pageBytes;
  }

  void tableOpens(int depth, boolean spaceIsDue) {
    textBefore[depth] = text.length();
    spaceDueBefore[depth] = spaceIsDue;
  }

  /** Sets the text of the table at a depth aside, and tells whether a space is due before it. */
  boolean goBefore(int depth, boolean spaceIsDue) {
    table = depth;
    spaceDueInside = spaceIsDue;
    tableText = text.cut(textBefore[depth]);
    mayStillMove -= tableText.length;
    UnsupportedMarkup.when(mayStillMove < 0, "a long table that is broken throughout");
    return spaceDueBefore[depth];
  }

  /** Puts the table's text back, and tells whether a space is due at its end. */
  boolean comeBack(boolean spaceIsDue) {
    tableOpens(table, spaceIsDue);
    text.append(tableText);
    return spaceDueInside;
  }
}
