package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Makes WARC records and files. */
public final class Warcs {
  public static final String DATE = "2020-08-03T10:00:00Z";

  private Warcs() {}

  public static byte[] page(String url, String html) {
    return page(url, DATE, html);
  }

  public static byte[] page(String url, String date, String html) {
    return response(url, date, "200 OK", "Content-Type: text/html; charset=utf-8", bytes(html));
  }

  public static byte[] response(
      String url, String date, String status, String headers, byte[] body) {
    byte[] http = join(bytes("HTTP/1.1 " + status + "\r\n" + headers + "\r\n\r\n"), body);
    return record("response", url, date, "application/http; msgtype=response", http);
  }

  public static byte[] record(
      String type, String url, String date, String contentType, byte[] content) {
    String header =
        String.join(
            "\r\n",
            "WARC/1.1",
            "WARC-Type: " + type,
            "WARC-Record-ID: <urn:uuid:" + UUID.nameUUIDFromBytes(bytes(type + url + date)) + ">",
            "WARC-Date: " + date,
            "WARC-Target-URI: " + url,
            "Content-Type: " + contentType,
            "Content-Length: " + content.length,
            "\r\n");
    return join(bytes(header), content, bytes("\r\n\r\n"));
  }

  /** A file with one gzip member for each record. */
  public static byte[] gzipEach(List<byte[]> records) {
    return join(records.stream().map(Warcs::gzip).toArray(byte[][]::new));
  }

  public static byte[] gzip(byte[] data) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      joined.writeBytes(part);
    }
    return joined.toByteArray();
  }

  public static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
