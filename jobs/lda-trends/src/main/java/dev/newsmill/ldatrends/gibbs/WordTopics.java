package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The sparse word-topic count matrix, or changes to it. It is immutable once built. */
public final class WordTopics implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int RANGES = 4;

  /** The cells of word w are those from starts[w] up to starts[w + 1], by rising topic. */
  final int[] starts;

  final short[] topics;
  final int[] counts;

  /** By topic. */
  final long[] totals;

  private WordTopics(int[] starts, short[] topics, int[] counts, long[] totals) {
    this.starts = starts;
    this.topics = topics;
    this.counts = counts;
    this.totals = totals;
  }

  int wordCount() {
    return starts.length - 1;
  }

  int topicCount() {
    return totals.length;
  }

  /** In proportion to the word's counts, or evenly if it has none. */
  int drawTopic(int word, SplittableRandom random) {
    int drawn = random.nextInt(topicCount());
    long total = 0;
    for (int cell = starts[word]; cell < starts[word + 1]; cell++) {
      total += counts[cell];
    }
    long rest = total == 0 ? -1 : random.nextLong(total);
    for (int cell = starts[word]; rest >= 0; cell++) {
      rest -= counts[cell];
      drawn = topics[cell];
    }
    return drawn;
  }

  /** The workers each add up a range of words. */
  WordTopics plus(List<WordTopics> changes, Workers workers) {
    List<WordTopics> parts = Stream.concat(Stream.of(this), changes.stream()).toList();
    long words = wordCount();
    return joined(
        workers.map(
            RANGES, i -> sum(parts, (int) (words * i / RANGES), (int) (words * (i + 1) / RANGES))));
  }

  /** The result is the same in whatever order the parts come. */
  static WordTopics sum(List<WordTopics> parts) {
    return sum(parts, 0, parts.get(0).wordCount());
  }

  private static WordTopics joined(List<WordTopics> ranges) {
    int cells = ranges.stream().mapToInt(it -> it.counts.length).sum();
    int words = ranges.stream().mapToInt(WordTopics::wordCount).sum();
    WordTopics all =
        new WordTopics(
            new int[words + 1],
            new short[cells],
            new int[cells],
            new long[ranges.get(0).topicCount()]);
    int word = 0;
    for (WordTopics range : ranges) {
      int offset = all.starts[word];
      System.arraycopy(range.topics, 0, all.topics, offset, range.topics.length);
      System.arraycopy(range.counts, 0, all.counts, offset, range.counts.length);
      for (int i = 1; i < range.starts.length; i++) {
        all.starts[++word] = offset + range.starts[i];
      }
      Arrays.setAll(all.totals, topic -> all.totals[topic] + range.totals[topic]);
    }
    return all;
  }

  private static WordTopics sum(List<WordTopics> parts, int fromWord, int untilWord) {
    WordTopics first = parts.get(0);
    Builder sum =
        new Builder(
            untilWord - fromWord,
            first.topicCount(),
            first.starts[untilWord] - first.starts[fromWord]);
    for (int word = fromWord; word < untilWord; word++) {
      for (int i = 0; i < parts.size(); i++) {
        sum.add(parts.get(i), word);
      }
      sum.endWord();
    }
    return sum.build();
  }

  /** Takes the words in their order, and each word's counts in any. */
  static final class Builder {
    private final int[] starts;
    private final long[] totals;
    private final int[] row;
    private final long[] inRow;
    private short[] topics;
    private int[] counts;
    private int word;
    private int size;

    Builder(int wordCount, int topicCount, int expectedCells) {
      starts = new int[wordCount + 1];
      totals = new long[topicCount];
      row = new int[topicCount];
      inRow = new long[(topicCount + Long.SIZE - 1) / Long.SIZE];
      topics = new short[expectedCells + expectedCells / 16 + topicCount];
      counts = new int[topics.length];
    }

    void add(int topic, int count) {
      row[topic] += count;
      inRow[topic >> 6] |= 1L << topic;
    }

    private void add(WordTopics part, int ofWord) {
      for (int cell = part.starts[ofWord]; cell < part.starts[ofWord + 1]; cell++) {
        add(part.topics[cell], part.counts[cell]);
      }
    }

    void endWord() {
      if (size + row.length > topics.length) {
        topics = Arrays.copyOf(topics, 2 * topics.length);
        counts = Arrays.copyOf(counts, topics.length);
      }
      for (int i = 0; i < inRow.length; i++) {
        for (long bits = inRow[i]; bits != 0; bits &= bits - 1) {
          int topic = i << 6 | Long.numberOfTrailingZeros(bits);
          int count = row[topic];
          topics[size] = (short) topic;
          counts[size] = count;
          size += (count | -count) >>> 31;
          totals[topic] += count;
          row[topic] = 0;
        }
        inRow[i] = 0;
      }
      starts[++word] = size;
    }

    WordTopics build() {
      return new WordTopics(
          starts, Arrays.copyOf(topics, size), Arrays.copyOf(counts, size), totals);
    }
  }
}
