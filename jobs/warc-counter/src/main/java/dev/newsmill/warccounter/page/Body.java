package dev.newsmill.warccounter.page;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.newsmill.warccounter.archive.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.lang3.StringUtils;
import org.brotli.dec.BrotliInputStream;

/**
 * A response's body with its codings undone. The bytes have the last word, since headers often name
 * a coding that the crawler has already removed.
 *
 * @param partial whether compressed data broke off, so that this is only the page's beginning
 */
public record Body(Bytes bytes, boolean partial) {
  private static final String GZIP_MAGIC = "\u001f\u008b";
  private static final String ZSTD_MAGIC = "(\u00b5/\u00fd";
  private static final int MAX_CODINGS = 4;
  private static final int STEP_BYTES = 8192;

  private interface Decoder {
    InputStream open(InputStream encoded) throws IOException;
  }

  public static Body decode(HttpResponse response, int limit) throws UnreadablePage {
    String transfer = response.fields().all("transfer-encoding").toLowerCase(Locale.ROOT);
    String content = response.fields().all("content-encoding").toLowerCase(Locale.ROOT);
    Bytes bytes =
        transfer.contains("chunked") ? ChunkedEncoding.join(response.body()) : response.body();
    Body body = new Body(bytes, false);
    String[] codings = StringUtils.split(content + "," + transfer, ", \t");
    for (int i = codings.length - 1; i >= Math.max(0, codings.length - MAX_CODINGS); i--) {
      body = codings[i].equals("chunked") ? body : body.undo(codings[i], limit);
    }
    if (body.bytes.startsWith(GZIP_MAGIC) || body.bytes.startsWith(ZSTD_MAGIC)) {
      body = body.undo("gzip", limit);
    }
    if (body.bytes.length() > limit) {
      throw UnreadablePage.tooLarge(limit);
    }
    return body;
  }

  private Body undo(String coding, int limit) throws UnreadablePage {
    Body decoded;
    if (bytes.startsWith(GZIP_MAGIC)) {
      decoded = through(GZIPInputStream::new, limit);
    } else if (bytes.startsWith(ZSTD_MAGIC)) {
      decoded = through(ZstdInputStreamNoFinalizer::new, limit);
    } else if (coding.equals("br")) {
      decoded = through(BrotliInputStream::new, limit);
    } else if (coding.equals("deflate")) {
      decoded = inflated(limit);
    } else if (looksLikeText() || !coding.matches("(x-)?(gzip|compress)|zstd|sdch|dc[bz]")) {
      return this;
    } else {
      decoded = new Body(Bytes.of(""), true);
    }
    if (decoded.partial && looksLikeText()) {
      return this;
    }
    if (decoded.partial && decoded.bytes.length() == 0) {
      throw new UnreadablePage("the page's " + coding + " coding cannot be undone");
    }
    return new Body(decoded.bytes, partial || decoded.partial);
  }

  // "deflate" should mean a zlib stream, but some servers send the bare data.
  private Body inflated(int limit) throws UnreadablePage {
    int header =
        bytes.length() < 2
            ? 0
            : (bytes.array[bytes.from] & 0xFF) << 8 | (bytes.array[bytes.from + 1] & 0xFF);
    Inflater inflater = new Inflater((header & 0x0F00) != 0x0800 || header % 31 != 0);
    try {
      return through(encoded -> new InflaterInputStream(encoded, inflater), limit);
    } finally {
      inflater.end();
    }
  }

  private Body through(Decoder decoder, int limit) throws UnreadablePage {
    byte[] decoded = new byte[STEP_BYTES];
    int size = 0;
    try (InputStream in =
        decoder.open(new ByteArrayInputStream(bytes.array, bytes.from, bytes.length()))) {
      // In small steps, since a decoder that fails keeps back what the failing call unpacked.
      for (int read = 0; read >= 0; read = in.read(decoded, size, STEP_BYTES)) {
        size += read;
        if (size > limit) {
          throw UnreadablePage.tooLarge(limit);
        }
        if (size + STEP_BYTES > decoded.length) {
          decoded = Arrays.copyOf(decoded, Math.min(2 * decoded.length, limit + STEP_BYTES));
        }
      }
    } catch (IOException | RuntimeException e) {
      return new Body(new Bytes(decoded, 0, size), true);
    }
    // A byte or two of text can pass for an empty stream.
    return new Body(new Bytes(decoded, 0, size), size == 0 && looksLikeText());
  }

  /** Compressed data soon has a control character that text has not, unless that is UTF-16. */
  private boolean looksLikeText() {
    for (int i = bytes.from; i < Math.min(bytes.to, bytes.from + 256); i++) {
      if (bytes.array[i] >= 0 && bytes.array[i] < '\t') {
        return bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff");
      }
    }
    return !bytes.startsWith(GZIP_MAGIC) && !bytes.startsWith(ZSTD_MAGIC);
  }
}
