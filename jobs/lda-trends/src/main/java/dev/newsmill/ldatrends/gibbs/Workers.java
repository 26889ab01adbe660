package dev.newsmill.ldatrends.gibbs;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A thread pool of this JVM. The number of threads never changes a result. */
public final class Workers implements AutoCloseable {
  /** For work that already runs on a worker, and must not wait for another. */
  static final Workers THIS_THREAD = new Workers(Runnable::run);

  private final Executor threads;

  public Workers(int count) {
    this(Executors.newFixedThreadPool(count));
  }

  private Workers(Executor threads) {
    this.threads = threads;
  }

  <T> List<T> map(int count, IntFunction<T> task) {
    List<CompletableFuture<T>> running =
        IntStream.range(0, count)
            .mapToObj(i -> CompletableFuture.supplyAsync(() -> task.apply(i), threads))
            .toList();
    return running.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public void close() {
    if (threads instanceof ExecutorService pool) {
      pool.shutdownNow();
    }
  }
}
