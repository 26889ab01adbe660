package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.http.Caller;
import dev.newsmill.warccounter.archive.Span;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends one thread's requests over one connection, and waits out a block. */
@Internal
public final class WebClient implements Closeable {
  /**
   * How to meet a block.
   *
   * @param controls some files on the crawl's server, to tell a block from one forbidden file
   */
  public record Blocks(BlockPolicy policy, BlockSignals signals, List<URI> controls) {}

  private static final Span FIRST_BYTE = new Span(0, 1);

  private final Connection connection;
  private final @Nullable Blocks blocks;

  /** Without {@code blocks}, a 403 is a refusal like any other. */
  public WebClient(Caller caller, @Nullable Blocks blocks) {
    connection = new Connection(caller);
    this.blocks = blocks;
  }

  /** Whether the last answer came from this URL's server. */
  boolean hasReached(URI url) {
    return connection.hasReached(url);
  }

  Download get(URI url, Span range) throws IOException {
    if (blocks == null) {
      return connection.get(url, range);
    }
    blocks.signals().awaitTurn();
    try {
      return connection.get(url, range);
    } catch (HttpFailure e) {
      if (!e.forbidden || !blocks.policy().covers(url)) {
        throw e;
      }
    }
    blocks.signals().blocked();
    try {
      Download download = afterBlock(url, range, blocks);
      blocks.signals().unblocked();
      return download;
    } catch (HttpFailure e) {
      blocks.signals().unblocked();
      throw e;
    }
  }

  private Download afterBlock(URI url, Span range, Blocks blocks) throws IOException {
    List<URI> controls = blocks.controls().stream().filter(other -> !other.equals(url)).toList();
    long deadline = System.nanoTime() + blocks.policy().maxWait().toNanos();
    long delay = blocks.policy().firstDelay().toNanos();
    for (int attempt = 0; deadline - System.nanoTime() > 0; attempt++, delay *= 2) {
      pause(Duration.ofNanos(Math.min(delay, deadline - System.nanoTime())));
      blocks.signals().awaitTurn();
      URI control = controls.isEmpty() ? null : controls.get(attempt % controls.size());
      if (control != null && !answers(control)) {
        continue;
      }
      try {
        return connection.get(url, range);
      } catch (HttpFailure e) {
        // If another file is served just before and just after, the refusal is this file's own.
        if (e.forbidden ? control != null && answers(control) : !e.mayPass) {
          throw e;
        }
      } catch (IOException e) {
        // A failure does not show that the block is over.
      }
    }
    throw blocks.policy().gaveUp(url);
  }

  private boolean answers(URI control) {
    try {
      connection.get(control, FIRST_BYTE).close();
      return true;
    } catch (IOException e) {
      return e instanceof HttpFailure refusal && !refusal.forbidden && !refusal.mayPass;
    }
  }

  public static void pause(Duration delay) throws InterruptedIOException {
    try {
      Thread.sleep(Math.max(0, delay.toMillis() + 1));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a server");
    }
  }

  @Override
  public void close() {
    connection.close();
  }
}
