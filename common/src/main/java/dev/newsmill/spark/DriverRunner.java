package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on threads of the driver, without Spark. Nothing is serialized, retried or spilled, so
 * whatever is shuffled or cached must fit in the heap.
 */
@Internal
public final class DriverRunner implements TaskRunner {
  private final int threads;
  private final Runnable afterTask;

  public DriverRunner(int threads, Runnable afterTask) {
    this.threads = threads;
    this.afterTask = afterTask;
  }

  @Override
  public <T> Partitioned<T> partitionEach(List<T> inputs) {
    return new InMemory<>(inputs.size(), () -> index -> List.of(inputs.get(index)).iterator());
  }

  @Override
  public <T> TaskValue<T> share(T value) {
    return () -> value;
  }

  @Override
  public int parallelism() {
    return threads;
  }

  /** The first failure is thrown once the running tasks have ended, so none writes after it. */
  private <R> List<R> run(int tasks, IntFunction<R> task) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<Future<R>> futures =
        IntStream.range(0, tasks).mapToObj(index -> pool.submit(() -> task.apply(index))).toList();
    pool.shutdown();
    List<R> results = new ArrayList<>();
    try {
      for (Future<R> future : futures) {
        results.add(future.get());
        afterTask.run();
      }
      return results;
    } catch (ExecutionException | InterruptedException e) {
      futures.forEach(future -> future.cancel(false));
      Failable.call(() -> pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS));
      return ExceptionUtils.rethrow(e instanceof ExecutionException ? e.getCause() : e);
    }
  }

  /** Partitions that are computed at their first use, and then let go of their source. */
  private static final class Materialized<T> implements Supplier<IntFunction<Iterator<T>>> {
    private @Nullable Supplier<List<List<T>>> source;
    private List<List<T>> partitions = List.of();

    Materialized(Supplier<List<List<T>>> source) {
      this.source = source;
    }

    @Override
    public IntFunction<Iterator<T>> get() {
      if (source != null) {
        partitions = source.get();
        source = null;
      }
      return index -> partitions.get(index).iterator();
    }
  }

  private final class InMemory<T> implements Partitioned<T> {
    private final int partitions;

    /** Runs the stages before this one, and gives the function that computes a partition. */
    private final Supplier<IntFunction<Iterator<T>>> stage;

    InMemory(int partitions, Supplier<IntFunction<Iterator<T>>> stage) {
      this.partitions = partitions;
      this.stage = stage;
    }

    @Override
    public TaskRunner runner() {
      return DriverRunner.this;
    }

    @Override
    public int partitions() {
      return partitions;
    }

    @Override
    public <R> Partitioned<R> mapPartitions(Function2<Integer, Iterator<T>, Iterator<R>> function) {
      return new InMemory<>(
          partitions,
          () -> {
            IntFunction<Iterator<T>> input = stage.get();
            return index -> Failable.call(() -> function.call(index, input.apply(index)));
          });
    }

    @Override
    public Partitioned<T> shuffle(Function<T, Integer> partitionOf, int count) {
      return new InMemory<>(
          count,
          new Materialized<>(
              () -> {
                List<List<T>> targets =
                    Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
                for (T element : collect()) {
                  targets.get(Failable.call(() -> partitionOf.call(element))).add(element);
                }
                return targets;
              }));
    }

    @Override
    public Partitioned<T> cache() {
      return new InMemory<>(partitions, new Materialized<>(this::compute));
    }

    @Override
    public void release() {
      // The garbage collector frees it.
    }

    @Override
    public List<T> collect() {
      List<T> all = new ArrayList<>();
      compute().forEach(all::addAll);
      return all;
    }

    @Override
    public T reduce(Function2<T, T, T> combine) {
      return collect().stream()
          .reduce((one, other) -> Failable.call(() -> combine.call(one, other)))
          .orElseThrow();
    }

    private List<List<T>> compute() {
      IntFunction<Iterator<T>> partition = stage.get();
      return run(
          partitions,
          index -> {
            List<T> elements = new ArrayList<>();
            partition.apply(index).forEachRemaining(elements::add);
            return elements;
          });
    }
  }
}
