package dev.newsmill.entitygraph.index;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiPredicate;
import org.apache.parquet.filter2.predicate.FilterApi;
import org.apache.parquet.filter2.predicate.FilterPredicate;
import org.apache.parquet.filter2.predicate.Statistics;
import org.apache.parquet.filter2.predicate.UserDefinedPredicate;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Tells Parquet which row groups and pages may hold some keys. Its own {@code in} would read all
 * that lies between the least and the greatest.
 */
final class KeyPredicate<T extends Comparable<T>> extends UserDefinedPredicate<T>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient BiPredicate<T, T> anyBetween;

  private KeyPredicate(BiPredicate<T, T> anyBetween) {
    this.anyBetween = anyBetween;
  }

  static FilterPredicate numbers(String column, long[] ascending) {
    return FilterApi.userDefined(
        FilterApi.longColumn(column),
        new KeyPredicate<Long>(
            (least, greatest) -> {
              int at = Arrays.binarySearch(ascending, least);
              return at >= 0 || (~at < ascending.length && ascending[~at] <= greatest);
            }));
  }

  static FilterPredicate texts(String column, Collection<String> keys) {
    Binary[] ascending = keys.stream().map(Binary::fromString).toArray(Binary[]::new);
    Arrays.sort(ascending, KeyPredicate::byBytes);
    return FilterApi.userDefined(
        FilterApi.binaryColumn(column),
        new KeyPredicate<Binary>(
            (least, greatest) -> {
              int at = Arrays.binarySearch(ascending, least, KeyPredicate::byBytes);
              return at >= 0 || (~at < ascending.length && byBytes(ascending[~at], greatest) <= 0);
            }));
  }

  private static int byBytes(Binary one, Binary other) {
    return Arrays.compareUnsigned(one.getBytesUnsafe(), other.getBytesUnsafe());
  }

  @Override
  public boolean keep(@Nullable T value) {
    return value != null && anyBetween.test(value, value);
  }

  @Override
  public boolean canDrop(Statistics<T> bounds) {
    return !anyBetween.test(bounds.getMin(), bounds.getMax());
  }

  @Override
  public boolean inverseCanDrop(Statistics<T> bounds) {
    return false;
  }
}
