package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;

/** Chooses the rows of a slice that are worth scoring, by the sums of their heaviest products. */
final class CandidateSelector {
  /** How far a slice may overrun its budget, which was only an estimate. */
  private static final int MAX_OVERRUN = 3;

  /** Sums are ranked in grades of about 4%, which is far quicker than a heap. */
  private static final int GRADES = 512;

  private static final int DROPPED_BITS = 19;
  private static final int BEST_BITS = Float.floatToIntBits(2);

  private final Impacts slice;
  private final int length;
  private final float[] sums;
  private final int[] touched;
  private final int[] grades;
  private final int[] rowsInGrade = new int[GRADES];

  CandidateSelector(Impacts slice, Effort effort) {
    this.slice = slice;
    length = effort.candidates();
    sums = new float[slice.rows()];
    touched = new int[MAX_OVERRUN * effort.postings()];
    grades = new int[touched.length];
  }

  int[] of(Vectors vectors, int row, int depth) {
    int count = grade(addProducts(vectors, row, depth));
    // Rare terms can use up the depth and yield too few, as among reprints with a word changed.
    if (count < length) {
      count = grade(addProducts(vectors, row, ImpactCutoffs.ALL));
    }
    int[] chosen = new int[Math.min(length, count)];
    int lastGrade = 0;
    int roomInLast = chosen.length;
    while (roomInLast > rowsInGrade[lastGrade]) {
      roomInLast -= rowsInGrade[lastGrade++];
    }
    for (int i = 0, taken = 0; taken < chosen.length; i++) {
      if (grades[i] < lastGrade || (grades[i] == lastGrade && roomInLast-- > 0)) {
        chosen[taken++] = touched[i];
      }
    }
    return chosen;
  }

  private int addProducts(Vectors vectors, int row, int depth) {
    int count = 0;
    // The rarest terms first, in case there is no room for all.
    for (int at = vectors.end(row) - 1; at >= vectors.start(row); at--) {
      int lastLevel = depth - Impacts.level(vectors.weight(at));
      if (lastLevel >= 0) {
        count =
            slice.addProducts(
                vectors.term(at), vectors.weight(at), lastLevel, sums, touched, count);
      }
    }
    return count;
  }

  /** Turns the sums into grades, and gives how many rows have one. */
  private int grade(int touches) {
    Arrays.fill(rowsInGrade, 0);
    int count = 0;
    for (int i = 0; i < touches; i++) {
      int row = touched[i];
      int bits = Float.floatToRawIntBits(sums[row]);
      sums[row] = 0;
      int grade = Math.min(GRADES - 1, (BEST_BITS - bits) >>> DROPPED_BITS);
      // 0 for a row that came before. A branch on that could not be predicted.
      int isNew = -bits >>> (Integer.SIZE - 1);
      touched[count] = row;
      grades[count] = grade;
      rowsInGrade[grade] += isNew;
      count += isNew;
    }
    return count;
  }
}
