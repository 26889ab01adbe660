package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/**
 * The charset of a page, found as a browser finds it: byte-order mark, HTTP header, meta tag, and
 * last a guess from the bytes. An unknown name passes the question on to the next of these.
 *
 * @param markLength the bytes of a byte-order mark, which are no part of the text
 */
public record PageCharset(Charset charset, int markLength) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 8000;

  public static PageCharset of(byte[] page, int from, int to, String contentType) {
    if (startsWith(page, from, to, 0xEF, 0xBB, 0xBF)) {
      return new PageCharset(UTF_8, 3);
    }
    if (startsWith(page, from, to, 0xFF, 0xFE)) {
      return new PageCharset(UTF_16LE, 2);
    }
    if (startsWith(page, from, to, 0xFE, 0xFF)) {
      return new PageCharset(UTF_16BE, 2);
    }
    return new PageCharset(
        CharsetLabels.inContentType(contentType)
            .or(() -> DeclaredCharset.find(page, from, to))
            .orElseGet(() -> guess(page, from, to)),
        0);
  }

  public String decode(byte[] page, int from, int to) {
    return new String(page, from + markLength, to - from - markLength, charset);
  }

  private static Charset guess(byte[] page, int from, int to) {
    if (isMostlyUtf8(page, from, to)) {
      return UTF_8;
    }
    return Arrays.stream(new CharsetDetector().setText(sample(page, from, to)).detectAll())
        .map(CharsetMatch::getName)
        .filter(name -> !name.startsWith("UTF") && !name.startsWith("IBM4"))
        .map(CharsetLabels::named)
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(WESTERN);
  }

  // A page that was cut inside a character, or holds one stray byte, is still UTF-8.
  private static boolean isMostlyUtf8(byte[] page, int from, int to) {
    int sound = 0;
    int broken = 0;
    int i = from;
    while (i < to) {
      int lead = page[i++];
      if (lead >= 0) {
        continue;
      }
      int wanted = Integer.numberOfLeadingZeros(~lead << 24) - 1;
      int start = i;
      while (i < to && i - start < wanted && (page[i] & 0xC0) == 0x80) {
        i++;
      }
      if (wanted >= 1 && wanted <= 3 && i - start == wanted) {
        sound++;
      } else if (i < to) {
        broken++;
      }
    }
    return sound >= 4 * broken;
  }

  /** The stretches between tags that are not plain ASCII: scripts would drown the evidence. */
  private static byte[] sample(byte[] page, int from, int to) {
    byte[] sample = new byte[SAMPLE_BYTES];
    int size = 0;
    int start = from;
    int firstHigh = -1;
    for (int i = from; i <= to && size < SAMPLE_BYTES; i++) {
      if (i < to && page[i] != '<' && page[i] != '>') {
        firstHigh = firstHigh < 0 && page[i] < 0 ? i : firstHigh;
        continue;
      }
      if (firstHigh >= 0) {
        start = Math.max(start, firstHigh - 100);
        int length = Math.min(i - start, SAMPLE_BYTES - size - 1);
        System.arraycopy(page, start, sample, size, length);
        size += length;
        sample[size++] = ' ';
      }
      start = i + 1;
      firstHigh = -1;
    }
    return Arrays.copyOf(sample, size);
  }

  private static boolean startsWith(byte[] page, int from, int to, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (from + i >= to || page[from + i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
