package dev.newsmill.bench.topics;

import dev.newsmill.job.Job;
import dev.newsmill.ldatrends.LdaTrends;
import dev.newsmill.ldatrends.TrendSettings;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.util.List;

/** A job that takes the options of lda-trends, and does only a part of its work. */
interface Step extends Job<TrendSettings> {
  @Override
  default String name() {
    return new LdaTrends().name();
  }

  @Override
  default String purpose() {
    return "Runs a part of lda-trends for a benchmark.";
  }

  @Override
  default List<Flag> flags() {
    return new LdaTrends().flags();
  }

  @Override
  default TrendSettings read(Settings settings) {
    return new LdaTrends().read(settings);
  }
}
