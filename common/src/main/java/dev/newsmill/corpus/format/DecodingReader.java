package dev.newsmill.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes a stream, and takes each byte that does not fit its charset as windows-1252. So a file
 * from Excel, or one that was glued together from both kinds, is read in one pass.
 */
final class DecodingReader extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int BUFFER_SIZE = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER_SIZE).flip();
  private boolean ended;
  private boolean guessed;

  DecodingReader(InputStream in, Charset charset) {
    this.in = in;
    decoder = charset.newDecoder();
  }

  /** Whether any byte so far did not fit. */
  boolean hasGuessed() {
    return guessed;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    for (CoderResult result = decoder.decode(bytes, chars, ended);
        result.isError();
        result = decoder.decode(bytes, chars, ended)) {
      byte[] malformed = new byte[result.length()];
      bytes.get(malformed);
      chars.put(new String(malformed, WINDOWS_1252));
      guessed = true;
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
