package dev.newsmill.corpus;

import org.apache.spark.Partitioner;

/** Sends a place to its partition. A place is a partition and an index in it, as one long. */
final class Places extends Partitioner {
  private static final long serialVersionUID = 1L;

  private final int partitions;

  Places(int partitions) {
    this.partitions = partitions;
  }

  /** Places sort in the order of the input. */
  static long of(int partition, int index) {
    return (long) partition << Integer.SIZE | index;
  }

  static int index(long place) {
    return (int) place;
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object place) {
    return (int) ((Long) place >> Integer.SIZE);
  }
}
