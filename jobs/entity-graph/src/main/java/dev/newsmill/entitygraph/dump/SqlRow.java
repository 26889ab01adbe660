package dev.newsmill.entitygraph.dump;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The values of one row of an INSERT statement, as positions in the reader's buffer. The next row
 * replaces them.
 */
final class SqlRow {
  static final int INCOMPLETE = -1;
  static final int MALFORMED = -2;

  static final byte NUMBER = 0;
  static final byte TEXT = 1;
  static final byte ESCAPED_TEXT = 2;
  static final byte NULL = 3;
  static final byte OTHER = 4;

  private static final int MAX_DIGITS = 20;

  // Digits are read eight at a time, as the end of a loop over them is too hard to predict.
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030303030303030L;

  final byte[] kinds;
  final long[] numbers;
  final int[] starts;
  final int[] ends;

  SqlRow(int columns) {
    kinds = new byte[columns];
    numbers = new long[columns];
    starts = new int[columns];
    ends = new int[columns];
  }

  /** Reads the row whose opening bracket is at {@code from}, and gives the place after its end. */
  int parse(byte[] bytes, int from, int limit) {
    int at = from;
    for (int column = 0; column < kinds.length; column++) {
      int start = ++at;
      long eight = (long) EIGHT_BYTES.get(bytes, at) ^ ZEROS;
      int digits = leadingDigits(eight);
      long number = digits == 0 ? 0 : decimal(eight << (64 - 8 * digits));
      at += digits;
      for (; digits == Long.BYTES && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
        number = 10 * number + (bytes[at] - '0');
      }
      byte closer = (byte) (column == kinds.length - 1 ? ')' : ',');
      if (bytes[at] == closer && at > start && at - start <= MAX_DIGITS) {
        kinds[column] = NUMBER;
        numbers[column] = number;
        continue;
      }
      at =
          bytes[start] == '\''
              ? text(column, bytes, start, limit)
              : word(column, bytes, start, limit);
      if (at >= limit) {
        return INCOMPLETE;
      }
      if (bytes[at] != closer) {
        return MALFORMED;
      }
    }
    return at + 1;
  }

  /** Takes the escapes out of a text, in place. */
  void unescape(int column, byte[] bytes) {
    int to = starts[column];
    for (int at = to; at < ends[column]; at++) {
      byte next = bytes[at];
      bytes[to++] = next == '\\' || next == '\'' ? escaped(bytes[++at]) : next;
    }
    ends[column] = to;
    kinds[column] = TEXT;
  }

  /** How many of the bytes, from the lowest on, are below 10. */
  private static int leadingDigits(long eight) {
    return Long.numberOfTrailingZeros(((eight + 0x7676767676767676L) | eight) & 0x8080808080808080L)
        >>> 3;
  }

  /** The number with a digit in each byte, the first in the lowest. */
  private static long decimal(long digits) {
    long pairs = (10 * digits + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (10_000 * fours + (fours >>> 32)) & 0xffffffffL;
  }

  private int text(int column, byte[] bytes, int quote, int limit) {
    byte kind = TEXT;
    for (int at = quote + 1; at < limit; at++) {
      byte next = bytes[at];
      if (next == '\\' || (next == '\'' && bytes[at + 1] == '\'')) {
        kind = ESCAPED_TEXT;
        at++;
      } else if (next == '\'') {
        kinds[column] = kind;
        starts[column] = quote + 1;
        ends[column] = at;
        return at + 1;
      }
    }
    return limit;
  }

  // NULL, a decimal or a negative number; or any value after a space or MySQL's "_binary".
  private int word(int column, byte[] bytes, int from, int limit) {
    int start = from;
    while (bytes[start] == ' ') {
      start++;
    }
    boolean negative = bytes[start] == '-';
    int digits = negative ? start + 1 : start;
    int at = digits;
    long number = 0;
    for (; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      number = 10 * number + (bytes[at] - '0');
    }
    int afterDigits = at;
    while (bytes[at] >= '-' || bytes[at] == '+' || bytes[at] == ' ') {
      at++;
    }
    if (bytes[at] == '\'' && (at == start || bytes[start] == '_')) {
      return text(column, bytes, at, limit);
    }
    boolean whole = at == afterDigits && at > digits && at - digits <= MAX_DIGITS;
    kinds[column] = whole ? NUMBER : bytes[start] == 'N' && at - start == 4 ? NULL : OTHER;
    numbers[column] = negative ? -number : number;
    return at;
  }

  private static byte escaped(byte letter) {
    return switch (letter) {
      case '0' -> 0;
      case 'b' -> '\b';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'Z' -> 26;
      default -> letter;
    };
  }
}
