package dev.newsmill.ldatrends.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Spherical k-means over the TF-IDF vectors of articles. */
final class SphericalKMeans {
  private static final int MAX_CELLS = 16 << 20;
  private static final int CHUNKS = 8;
  private static final double NEARLY_EMPTY = 0.5;

  /** StrictMath is slow, and nearly every word has few uses in an article. */
  private static final double[] SMALL_LOGS =
      IntStream.range(0, 256).mapToDouble(StrictMath::log).toArray();

  private final int clusterCount;
  private final Workers workers;
  private final int[][] words;
  private final float[][] weights;

  /** By word, then by cluster: the sum of the cluster's vectors. */
  private final float[][] sums;

  private final double[] squaredLengths;

  SphericalKMeans(List<int[]> articles, int wordCount, int clusterCount, Workers workers) {
    this.clusterCount = clusterCount;
    this.workers = workers;
    int[][] sorted = new int[articles.size()][];
    int[] articlesOfWord = new int[wordCount];
    for (int article = 0; article < sorted.length; article++) {
      int[] tokens = articles.get(article).clone();
      Arrays.sort(tokens);
      sorted[article] = tokens;
      for (int i = 0; i < tokens.length; i++) {
        articlesOfWord[tokens[i]] += i == 0 || tokens[i] != tokens[i - 1] ? 1 : 0;
      }
    }
    sums = new float[wordCount][];
    double[] idf = new double[wordCount];
    for (int word : mostFrequent(articlesOfWord, MAX_CELLS / clusterCount)) {
      sums[word] = new float[clusterCount];
      idf[word] = StrictMath.log((1.0 + sorted.length) / articlesOfWord[word]);
    }
    words = new int[sorted.length][];
    weights = new float[sorted.length][];
    for (int article = 0; article < sorted.length; article++) {
      weigh(article, sorted[article], idf);
    }
    squaredLengths = new double[clusterCount];
  }

  /** Each article's cluster, from a random start. */
  int[] find(SplittableRandom random, int maxSteps) {
    int[] clusterOf = new int[words.length];
    Arrays.setAll(clusterOf, article -> random.nextInt(clusterCount));
    boolean moving = true;
    for (int step = 0; step < maxSteps && moving; step++) {
      addUp(clusterOf);
      moving = workers.map(CHUNKS, chunk -> reassign(chunk, clusterOf)).contains(true);
    }
    return clusterOf;
  }

  /** The sum of each article's cosine with the centre of its cluster. */
  double fit(int[] clusterOf) {
    addUp(clusterOf);
    return Arrays.stream(squaredLengths).map(Math::sqrt).sum();
  }

  private static int[] mostFrequent(int[] articlesOfWord, int limit) {
    int[] used =
        IntStream.range(0, articlesOfWord.length)
            .filter(word -> articlesOfWord[word] > 0)
            .toArray();
    return used.length <= limit
        ? used
        : IntStream.of(used)
            .boxed()
            .sorted((a, b) -> articlesOfWord[b] - articlesOfWord[a])
            .limit(limit)
            .mapToInt(word -> word)
            .toArray();
  }

  private static double log(int uses) {
    return uses < SMALL_LOGS.length ? SMALL_LOGS[uses] : StrictMath.log(uses);
  }

  private void weigh(int article, int[] sorted, double[] idf) {
    int[] own = new int[sorted.length];
    float[] values = new float[sorted.length];
    int size = 0;
    double squares = 0;
    int uses = 0;
    for (int i = 0; i < sorted.length; i++) {
      uses++;
      if (i + 1 == sorted.length || sorted[i + 1] != sorted[i]) {
        if (idf[sorted[i]] > 0) {
          own[size] = sorted[i];
          values[size] = (float) ((1 + log(uses)) * idf[sorted[i]]);
          squares += values[size] * values[size];
          size++;
        }
        uses = 0;
      }
    }
    for (int i = 0; i < size; i++) {
      values[i] /= (float) Math.sqrt(squares);
    }
    words[article] = Arrays.copyOf(own, size);
    weights[article] = Arrays.copyOf(values, size);
  }

  private void addUp(int[] clusterOf) {
    for (float[] row : sums) {
      if (row != null) {
        Arrays.fill(row, 0);
      }
    }
    Arrays.fill(squaredLengths, 0);
    for (int article = 0; article < words.length; article++) {
      int cluster = clusterOf[article];
      for (int i = 0; i < words[article].length; i++) {
        float[] row = sums[words[article][i]];
        float weight = weights[article][i];
        squaredLengths[cluster] += (2 * row[cluster] + weight) * weight;
        row[cluster] += weight;
      }
    }
  }

  /** Whether any article moved. */
  private boolean reassign(int chunk, int[] clusterOf) {
    float[] dots = new float[clusterCount];
    boolean moved = false;
    for (int article = chunk; article < words.length; article += CHUNKS) {
      Arrays.fill(dots, 0);
      for (int i = 0; i < words[article].length; i++) {
        addMultiple(dots, sums[words[article][i]], weights[article][i]);
      }
      int best = bestCluster(dots, clusterOf[article]);
      moved |= best != clusterOf[article];
      clusterOf[article] = best;
    }
    return moved;
  }

  private static void addMultiple(float[] sum, float[] row, float factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /** By cosine. The article is first taken out of its own cluster, or it would never leave. */
  private int bestCluster(float[] dots, int own) {
    int best = own;
    double rest = squaredLengths[own] - 2 * dots[own] + 1;
    double bestCosine = rest < NEARLY_EMPTY ? 0 : (dots[own] - 1) / Math.sqrt(rest);
    for (int cluster = 0; cluster < clusterCount; cluster++) {
      double cosine = dots[cluster] / Math.sqrt(Math.max(NEARLY_EMPTY, squaredLengths[cluster]));
      if (cluster != own && cosine > bestCosine) {
        bestCosine = cosine;
        best = cluster;
      }
    }
    return best;
  }
}
