package dev.newsmill.feedcollector.web;

import dev.newsmill.http.Reply;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;

/**
 * A reply that was received whole, and waits to be parsed. Hundreds may wait at once, so all but
 * the start of a large one is on disk.
 */
record Download(Reply reply, long bytes) implements Closeable {
  private static final int BYTES_IN_MEMORY = 256 << 10;

  static Download of(Reply reply) throws IOException {
    byte[] start = reply.body().readNBytes(BYTES_IN_MEMORY);
    InputStream inMemory = new ByteArrayInputStream(start);
    if (start.length < BYTES_IN_MEMORY) {
      return new Download(reply.withBody(inMemory), start.length);
    }
    File file = Files.createTempFile("newsmill-download", "").toFile();
    try (OutputStream out = new FileOutputStream(file)) {
      long rest = reply.body().transferTo(out);
      return new Download(
          reply.withBody(new SequenceInputStream(inMemory, new FileInputStream(file))),
          start.length + rest);
    } finally {
      // It stays readable while it is open.
      Files.delete(file.toPath());
    }
  }

  @Override
  public void close() throws IOException {
    reply.body().close();
  }
}
