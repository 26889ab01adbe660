package dev.newsmill.corpus;

import org.apache.spark.Partitioner;

/** Sends a position to its partition. A position is a partition and an index in it, as one long. */
final class PositionPartitioner extends Partitioner {
  private static final long serialVersionUID = 1L;

  private final int partitions;

  PositionPartitioner(int partitions) {
    this.partitions = partitions;
  }

  /** Positions sort in the order of the input. */
  static long position(int partition, int index) {
    return (long) partition << Integer.SIZE | index;
  }

  static int index(long position) {
    return (int) position;
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object position) {
    return (int) ((Long) position >> Integer.SIZE);
  }
}
