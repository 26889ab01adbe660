package dev.newsmill.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.html.DomLimit;
import dev.newsmill.html.PageCharset;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * An HTTP response with status 2xx.
 *
 * @param url the last one asked for, before it was rewritten to a mirror
 * @param body unpacked, and open only while a {@link Reader} runs
 */
public record Reply(
    URI url, int status, String contentType, InputStream body, @Internal Validators validators) {

  private static final int START_BYTES = 64 << 10;
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)html|xml|^text/plain|^$");

  public Reply(URI url, int status, String contentType, InputStream body) {
    this(url, status, contentType, body, Validators.NONE);
  }

  /** Reads a reply. If the connection breaks meanwhile, it is called again with a new one. */
  public interface Reader<T> {
    T read(Reply reply) throws IOException;
  }

  /** Reads a stream of JSON. */
  public interface JsonReader<T> {
    T read(JsonParser parser) throws IOException;
  }

  /** Streams the body as JSON. A web page in its place may be a block. */
  public <T> T json(BlockPages blockPages, JsonReader<T> reader) throws IOException {
    InputStream in = new BufferedInputStream(body);
    in.mark(START_BYTES);
    byte[] start = in.readNBytes(START_BYTES);
    in.reset();
    if (new String(start, UTF_8).stripLeading().startsWith("<")) {
      Document page = Jsoup.parse(decode(start, contentType));
      throw failure(blockPages.include(page, page.text()) ? Reason.BLOCKED : Reason.UNREADABLE);
    }
    try (JsonParser parser = Json.MAPPER.createParser(in)) {
      return reader.read(parser);
    } catch (JsonEOFException cutShort) {
      throw failure(Reason.CONNECTION);
    } catch (JsonProcessingException e) {
      throw failure(Reason.UNREADABLE);
    }
  }

  /** The body as a web page. */
  public Document html() throws IOException {
    if (!WEB_PAGE.matcher(contentType).find()) {
      throw failure(
          contentType.toLowerCase(Locale.ROOT).contains("pdf") ? Reason.PDF : Reason.NOT_HTML);
    }
    byte[] bytes = body.readAllBytes();
    if (new String(bytes, 0, Math.min(5, bytes.length), UTF_8).equals("%PDF-")) {
      throw failure(Reason.PDF);
    }
    if (!DomLimit.allows(bytes, 0, bytes.length)) {
      throw failure(Reason.TOO_LARGE);
    }
    return Jsoup.parse(decode(bytes, contentType), url.toString());
  }

  @Internal
  public Reply withBody(InputStream other) {
    return new Reply(url, status, contentType, other, validators);
  }

  public FetchFailure failure(Reason reason) {
    return new FetchFailure(reason, status);
  }

  static String decode(byte[] bytes, String contentType) {
    return PageCharset.of(bytes, 0, bytes.length, contentType).decode(bytes, 0, bytes.length);
  }
}
