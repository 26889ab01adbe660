package dev.newsmill.ldatrends.model;

import dev.newsmill.Internal;
import java.util.Arrays;

/**
 * Topic inference: finds an article's distribution over a model's topics. It is deterministic, so
 * equal articles get equal distributions.
 */
public final class Inference {
  private static final int MAX_STEPS = 40;
  private static final double TOLERANCE = 0.002;

  private Inference() {}

  /** Expectation-maximisation from an even mix. {@code terms} must not be empty. */
  public static Mix mix(TopicModel model, int[] terms) {
    int[] sorted = terms.clone();
    Arrays.sort(sorted);
    double[] mass = new double[model.topicCount()];
    Arrays.fill(mass, 1);
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] next = step(model, sorted, mass);
      double change = 0;
      double total = 0;
      for (int topic = 0; topic < mass.length; topic++) {
        change += Math.abs(next[topic] - mass[topic]);
        total += next[topic];
      }
      mass = next;
      if (change < TOLERANCE * total) {
        break;
      }
    }
    return Mix.of(mass);
  }

  /** ln p(terms) in an article with this mix. */
  @Internal
  public static double logLikelihood(TopicModel model, Mix mix, int[] terms) {
    double[] pull = new double[model.topicCount()];
    Arrays.setAll(pull, topic -> mix.weight(topic) * model.scale[topic]);
    double pullOfBeta = Arrays.stream(pull).sum() * model.beta;
    double sum = 0;
    for (int term : terms) {
      sum += StrictMath.log(chance(model.rows[term], pull, pullOfBeta));
    }
    return sum;
  }

  private static double chance(TermRow row, double[] pull, double pullOfBeta) {
    double chance = pullOfBeta;
    for (int i = 0; i < row.topics.length; i++) {
      chance += pull[row.topics[i]] * row.counts[i];
    }
    return chance;
  }

  /** Shares each term out among the topics, and adds up what each one gets. */
  private static double[] step(TopicModel model, int[] sorted, double[] mass) {
    double[] pull = new double[mass.length];
    double pullOfBeta = 0;
    for (int topic = 0; topic < mass.length; topic++) {
      pull[topic] = mass[topic] * model.scale[topic];
      pullOfBeta += pull[topic] * model.beta;
    }
    double[] gain = new double[mass.length];
    double gainOfBeta = 0;
    int end;
    for (int start = 0; start < sorted.length; start = end) {
      end = start + 1;
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      TermRow row = model.rows[sorted[start]];
      double share = (end - start) * row.weight / chance(row, pull, pullOfBeta);
      for (int i = 0; i < row.topics.length; i++) {
        gain[row.topics[i]] += share * row.counts[i];
      }
      gainOfBeta += share * model.beta;
    }
    for (int topic = 0; topic < mass.length; topic++) {
      gain[topic] = model.alpha[topic] + pull[topic] * (gain[topic] + gainOfBeta);
    }
    return gain;
  }
}
