package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Charset detection from a page's bytes: guesses where there is no label, and checks where there
 * is.
 */
final class CharsetSniffer {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 8000;

  /** No other charset opens with so many valid UTF-8 characters by chance. */
  private static final int MIN_UTF8_CHARACTERS = 8;

  /** The letters beyond ASCII that the detector needs to be better than a guess. */
  private static final int MIN_LETTERS = 12;

  /** In a Latin script, a word hardly ever has so many letters beyond ASCII in a row. */
  private static final int FOREIGN_RUN = 4;

  /** On the detector's scale of 100. Below this it is guessing. */
  private static final int MIN_CONFIDENCE = 15;

  private final byte[] page;
  private final int from;
  private final int to;

  CharsetSniffer(byte[] page, int from, int to) {
    this.page = page;
    this.from = from;
    this.to = to;
  }

  /** The charset of a page with no label. */
  Charset guess() {
    return Utf8Counts.of(page, from, to, Integer.MAX_VALUE).isMostlyValid()
        ? UTF_8
        : detect(0).orElse(WINDOWS_1252);
  }

  /** The label, unless the bytes plainly contradict it. */
  Charset check(Charset label) {
    if (label.equals(UTF_8)) {
      Utf8Counts start = Utf8Counts.of(page, from, to, MIN_UTF8_CHARACTERS);
      return start.isMostlyInvalid() ? otherThanUtf8(start) : label;
    }
    if (label.name().startsWith("UTF")) {
      // In UTF-16 and UTF-32, every tag has a NUL.
      return hasNul() ? label : declared().map(this::check).orElseGet(this::guess);
    }
    Utf8Counts counts = Utf8Counts.of(page, from, to, Integer.MAX_VALUE);
    if (counts.isAscii()) {
      return label;
    }
    if (counts.isMostlyValid()) {
      boolean byChance =
          counts.valid() < MIN_UTF8_CHARACTERS && !isSingleByte(label) && isWellFormedIn(label);
      return byChance ? label : UTF_8;
    }
    return checkCodePage(label);
  }

  private Charset otherThanUtf8(Utf8Counts counts) {
    return declared()
        .filter(charset -> !charset.equals(UTF_8))
        .map(this::checkCodePage)
        .or(() -> counts.invalid() < MIN_LETTERS ? Optional.empty() : detect(0))
        .orElse(WINDOWS_1252);
  }

  private Charset checkCodePage(Charset label) {
    Optional<Charset> otherLabel =
        declared().filter(charset -> !charset.equals(label) && !charset.equals(UTF_8));
    if (isLatin(label) && hasForeignWords()) {
      return otherLabel
          .filter(charset -> !isLatin(charset))
          .or(() -> detect(MIN_CONFIDENCE).filter(charset -> !isLatin(charset)))
          .orElse(label);
    }
    if (!isLatin(label) && isSingleByte(label) && isInCapitals(label)) {
      return detect(MIN_CONFIDENCE)
          .filter(found -> isSingleByte(found) && !isLatin(found))
          .orElse(label);
    }
    // Where the HTTP header and the page's declaration disagree, the bytes decide.
    return otherLabel
        .filter(
            charset ->
                detect(MIN_CONFIDENCE)
                    .filter(found -> readsAlike(found, charset) && !readsAlike(found, label))
                    .isPresent())
        .orElse(label);
  }

  private Optional<Charset> declared() {
    return DeclaredCharset.find(page, from, to);
  }

  private Optional<Charset> detect(int minConfidence) {
    return Arrays.stream(new CharsetDetector().setText(sample()).detectAll())
        .filter(match -> match.getConfidence() >= minConfidence)
        .map(CharsetMatch::getName)
        .filter(name -> !name.startsWith("UTF") && !name.startsWith("IBM4"))
        .map(CharsetLabels::named)
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Whether most bytes beyond ASCII stand in runs, as whole words of another script do. */
  private boolean hasForeignWords() {
    int all = 0;
    int inRuns = 0;
    for (int i = Utf8Counts.skipAscii(page, from, to);
        i < to;
        i = Utf8Counts.skipAscii(page, i, to)) {
      int run = 1;
      // A row of one sign, such as a rule of dashes, is no word.
      while (++i < to && page[i] < 0) {
        run += page[i] == page[i - 1] ? 0 : 1;
      }
      all += run;
      inRuns += run >= FOREIGN_RUN ? run : 0;
    }
    return inRuns >= MIN_LETTERS && 2 * inRuns > all;
  }

  /** KOI8 has its lower-case letters where windows-1251 has its capitals. */
  private boolean isInCapitals(Charset charset) {
    String text = new String(sample(), charset);
    long capitals = text.chars().filter(c -> c > 0x7F && Character.isUpperCase(c)).count();
    return capitals >= MIN_LETTERS
        && capitals > text.chars().filter(c -> c > 0x7F && Character.isLowerCase(c)).count();
  }

  private boolean readsAlike(Charset one, Charset other) {
    byte[] sample = sample();
    return new String(sample, one).equals(new String(sample, other));
  }

  private boolean isWellFormedIn(Charset charset) {
    return new String(page, from, to - from, charset).indexOf('\uFFFD') < 0;
  }

  private boolean hasNul() {
    return IntStream.range(from, to).anyMatch(i -> page[i] == 0);
  }

  private static boolean isSingleByte(Charset charset) {
    return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
  }

  /** Tells by the place that has "é" in Latin-1 and a letter in nearly every code page. */
  private static boolean isLatin(Charset charset) {
    char letter = new String(new byte[] {(byte) 0xE9}, charset).charAt(0);
    return Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN;
  }

  /** The stretches between tags that are not plain ASCII: scripts would drown the evidence. */
  private byte[] sample() {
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
}
