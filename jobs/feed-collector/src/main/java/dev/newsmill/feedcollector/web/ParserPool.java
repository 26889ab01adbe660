package dev.newsmill.feedcollector.web;

import dev.newsmill.Internal;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Lets as many replies be parsed at once as there are cores, and fewer where they are large. */
@Internal
public final class ParserPool {
  /** About what a byte of markup takes as text and as a DOM. */
  private static final int MEMORY_PER_BYTE = 20;

  private final int megabytes = (int) (Runtime.getRuntime().maxMemory() >> 21);
  private final int share = Math.max(1, megabytes / Runtime.getRuntime().availableProcessors());
  private final Semaphore free = new Semaphore(megabytes, true);

  <T> T parse(Download download, Reply.Reader<T> parser) throws IOException {
    int needed =
        (int) Math.min(megabytes, Math.max(share, (download.bytes() * MEMORY_PER_BYTE) >> 20));
    free.acquireUninterruptibly(needed);
    try {
      return parser.read(download.reply());
    } catch (RuntimeException | StackOverflowError e) {
      // One reply that trips a parser must cost nothing else.
      throw download.reply().failure(Reason.UNREADABLE);
    } finally {
      free.release(needed);
    }
  }
}
