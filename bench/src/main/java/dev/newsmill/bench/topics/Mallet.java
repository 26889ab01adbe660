package dev.newsmill.bench.topics;

import cc.mallet.topics.ParallelTopicModel;
import cc.mallet.types.Alphabet;
import cc.mallet.types.FeatureSequence;
import cc.mallet.types.Instance;
import cc.mallet.types.InstanceList;
import dev.newsmill.bench.Trial;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** MALLET for 1,000 sweeps, with the defaults of its command line. */
final class Mallet {
  private static final Pattern PROGRESS = Pattern.compile("LL/token: (\\S+)");

  private Mallet() {}

  static List<List<Double>> run(Trial trial) throws IOException {
    Alphabet words = new Alphabet();
    IntStream.range(0, trial.tokens().wordCount()).forEach(word -> words.lookupIndex("w" + word));
    InstanceList instances = new InstanceList(words, null);
    for (int[] article : trial.tokens().articles()) {
      instances.add(new Instance(new FeatureSequence(words, article), null, null, null));
    }
    ParallelTopicModel model = new ParallelTopicModel(trial.topics(), 5, 0.01);
    model.setRandomSeed(trial.seed());
    model.setNumThreads(Trial.THREADS);
    model.setNumIterations(1000);
    model.setOptimizeInterval(0);
    model.setTopicDisplay(0, 0);

    List<List<Double>> trace = new ArrayList<>();
    long start = System.nanoTime();
    // Its log is the only place that tells the likelihood on the way.
    ParallelTopicModel.logger.setFilter(
        line -> {
          Matcher progress = PROGRESS.matcher(line.getMessage());
          if (progress.find()) {
            trace.add(Trial.point(start, Double.parseDouble(progress.group(1).replace(',', '.'))));
          }
          return false;
        });
    model.addInstances(instances);
    model.estimate();

    try (Writer out = Files.newBufferedWriter(trial.dump())) {
      for (int article = 0; article < instances.size(); article++) {
        int[] own = trial.tokens().articles().get(article);
        int[] topics = model.getData().get(article).topicSequence.getFeatures();
        for (int i = 0; i < own.length; i++) {
          out.write(article + " " + own[i] + " " + topics[i] + "\n");
        }
      }
    }
    return trace;
  }
}
