package dev.newsmill.ldatrends.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;

/**
 * One term's row of the term-topic matrix: the topics that have the term, and its count in each.
 */
public final class TermRow implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What one use of the term counts for: 1, or its idf. */
  @JsonProperty final double weight;

  @JsonProperty final int[] topics;
  @JsonProperty final double[] counts;

  @JsonCreator
  public TermRow(
      @JsonProperty(value = "weight", required = true) double weight,
      @JsonProperty(value = "topics", required = true) int[] topics,
      @JsonProperty(value = "counts", required = true) double[] counts) {
    this.weight = weight;
    this.topics = topics;
    this.counts = counts;
  }
}
