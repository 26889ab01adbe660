package dev.newsmill.warccounter.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a page in a legacy charset into UTF-8. Markup is ASCII, so most of it is only copied, where
 * the JDK would decode and encode every byte.
 */
final class Transcoder {
  private static final Map<Charset, Transcoder> BY_CHARSET = new ConcurrentHashMap<>();
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int UNKNOWN = 0;
  private static final int NO_CHARACTER = -1;

  private final Charset charset;
  private final boolean keepsAscii;

  /**
   * By one or two bytes, their character in UTF-8, with its length in the top byte. It is filled as
   * they are met. Threads may race here, as all write the same value.
   */
  private final int[] characters = new int[1 << 16];

  private Transcoder(Charset charset) {
    this.charset = charset;
    byte[] ascii = new byte[0x80];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) i;
    }
    // That rules out the charsets with shifts and escapes. In ISCII, a byte can change the one
    // before.
    keepsAscii =
        !charset.name().contains("ISCII")
            && new String(ascii, charset).equals(new String(ascii, UTF_8));
  }

  /** The same as decoding the bytes to a string, and encoding that. */
  static Bytes toUtf8(Bytes bytes, Charset charset) {
    Transcoder transcoder = BY_CHARSET.computeIfAbsent(charset, Transcoder::new);
    Bytes utf8 = transcoder.keepsAscii ? transcoder.transcode(bytes) : null;
    return utf8 != null
        ? utf8
        : Bytes.of(new String(bytes.array, bytes.from, bytes.length(), charset));
  }

  /** Null at a damaged character, or at one of more than two bytes. */
  private @Nullable Bytes transcode(Bytes bytes) {
    byte[] in = bytes.array;
    byte[] out = new byte[bytes.length() + bytes.length() / 4 + 2 * Long.BYTES];
    int size = 0;
    int i = bytes.from;
    while (i < bytes.to) {
      if (size + Long.BYTES > out.length) {
        out = Arrays.copyOf(out, 2 * out.length);
      }
      if (in[i] < 0) {
        int lead = in[i++] & 0xFF;
        int character = character(lead);
        if (character == NO_CHARACTER && i < bytes.to) {
          character = character(lead << 8 | (in[i++] & 0xFF));
        }
        if (character == NO_CHARACTER) {
          return null;
        }
        ByteSearch.putWord(out, size, character);
        size += character >>> 24;
      } else if (i <= bytes.to - Long.BYTES) {
        long word = ByteSearch.word(in, i);
        ByteSearch.putWord(out, size, word);
        int ascii = (word & HIGH_BITS) == 0 ? Long.BYTES : ByteSearch.first(word & HIGH_BITS);
        i += ascii;
        size += ascii;
      } else {
        out[size++] = in[i++];
      }
    }
    return new Bytes(out, 0, size);
  }

  private int character(int code) {
    if (characters[code] == UNKNOWN) {
      characters[code] =
          lookUp(
              code > 0xFF
                  ? new byte[] {(byte) (code >> 8), (byte) code}
                  : new byte[] {(byte) code});
    }
    return characters[code];
  }

  private int lookUp(byte[] code) {
    String text = new String(code, charset);
    if (text.length() != 1 || text.charAt(0) == '\uFFFD') {
      return NO_CHARACTER;
    }
    byte[] utf8 = text.getBytes(UTF_8);
    return (int) ByteSearch.word(Arrays.copyOf(utf8, Long.BYTES), 0) | utf8.length << 24;
  }
}
