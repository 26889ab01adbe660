package dev.newsmill.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.api.java.function.FlatMapFunction;

/** A flatMap that stays lazy. The iterator of a stream would buffer all that one element gives. */
final class FlatMapIterator<T, R> implements Iterator<R> {
  private final Iterator<T> source;
  private final FlatMapFunction<T, R> function;
  private Iterator<R> current = Collections.emptyIterator();

  FlatMapIterator(Iterator<T> source, FlatMapFunction<T, R> function) {
    this.source = source;
    this.function = function;
  }

  @Override
  public boolean hasNext() {
    while (!current.hasNext()) {
      if (!source.hasNext()) {
        return false;
      }
      current = Failable.call(() -> function.call(source.next()));
    }
    return true;
  }

  @Override
  public R next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }
}
