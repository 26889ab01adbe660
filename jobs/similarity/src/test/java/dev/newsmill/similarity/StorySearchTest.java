package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import dev.newsmill.similarity.copies.Linkage;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.similarity.stories.ArticleKeys;
import dev.newsmill.similarity.stories.Grouping;
import dev.newsmill.similarity.stories.StoryRule;
import dev.newsmill.spark.DriverRunner;
import dev.newsmill.spark.TaskRunner;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search against a plain reference, and with canopies so small that it needs its passes. */
class StorySearchTest extends StoryCase {
  private static final StoryRule RULE = new StoryRule(0.19, 5);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void oneCanopyIsPlainAverageLink(int seed) {
    Random random = new Random(seed);
    List<Article> articles =
        IntStream.range(0, 70)
            .mapToObj(
                it ->
                    articleOf(
                        Map.of(
                            "id",
                            "a" + it,
                            "published",
                            random.nextInt(9) == 0
                                ? ""
                                : FIRST_DAY.plusDays(random.nextInt(15)).toString(),
                            "body",
                            String.join(" ", words(random, 12, 60)))))
            .toList();
    SimilarityContext context = index(articles);

    List<String> found = search(context, new StorySearch(RULE));

    assertThat(found).hasSizeBetween(3, 60).isEqualTo(averageLink(context.index()));
  }

  @Test
  void manyPassesOverManySlicesFindEveryEvent() {
    Map<String, Integer> events = new HashMap<>();
    List<Article> articles = new ArrayList<>();
    Random random = new Random(1);
    for (int number = 0; number < 900; number++) {
      // A third are a flood, and each event's words come back after 60 days.
      int event = number % 3 == 0 ? 0 : random.nextInt(120);
      events.put("a" + number, event);
      articles.add(articleOf(article("a" + number, event % 60, event + random.nextInt(2))));
    }

    assertThat(search(index(articles), new StorySearch(new StoryRule(0.05, 5), 16, 1000)))
        .isEqualTo(groups(events));
  }

  private static Article articleOf(Map<String, String> fields) {
    String day = fields.get("published");
    Instant published = day.isEmpty() ? null : Instant.parse(day + "T00:00:00Z");
    return new Article(
        fields.get("id"),
        null,
        null,
        null,
        published,
        null,
        List.of(),
        null,
        fields.get("body"),
        "en",
        null);
  }

  private SimilarityContext index(List<Article> articles) {
    ComputeContext compute =
        ComputeContext.silent(
            null, Storage.ofThisProcess(true), new org.apache.hadoop.fs.Path(folder.toUri()), 1);
    TaskRunner runner = new DriverRunner(2, () -> {});
    SimilaritySettings settings =
        SimilaritySettings.read(
            new Settings(
                Similarity.NAME,
                List.of(
                    Layer.parse(
                        Similarity.NAME,
                        "similarity { input = [in], block-size = 100 }",
                        "test"))));
    Library index =
        new CorpusIndexer(settings, compute.scratch(), compute)
            .index(
                new CorpusIndexer.Input(
                    runner.partitionEach(List.of(articles)).flatMap(List::iterator),
                    articles.size(),
                    Map.of(),
                    () -> {}),
                TextRules.forAll(Language.ENGLISH, List.of()),
                true);
    return new SimilarityContext(index, runner, compute);
  }

  private static List<Article> articles(Library index) {
    return IntStream.range(0, index.layout().blocks())
        .mapToObj(index::articles)
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> search(SimilarityContext context, StorySearch search) {
    List<Article> articles = articles(context.index());
    Grouping grouping =
        new Grouping(
            ArticleKeys.of(articles).days(),
            new long[articles.size()],
            new Linkage(articles.size()).clusters());
    search.run(grouping, context);
    return groups(articles, grouping.leaders());
  }

  private static List<String> groups(List<Article> articles, int[] labels) {
    return groups(
        IntStream.range(0, labels.length)
            .boxed()
            .collect(Collectors.toMap(at -> articles.get(at).id(), at -> labels[at])));
  }

  /** Joins the best two groups again and again, with every mean worked out anew. */
  private static List<String> averageLink(Library index) {
    List<Article> articles = articles(index);
    double[][] scores = scores(index, ArticleKeys.of(articles).days());
    int size = articles.size();
    int[] labels = IntStream.range(0, size).toArray();
    while (true) {
      Map<List<Integer>, DoubleSummaryStatistics> means = new HashMap<>();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          if (labels[a] < labels[b]) {
            means
                .computeIfAbsent(
                    List.of(labels[a], labels[b]), any -> new DoubleSummaryStatistics())
                .accept(scores[a][b]);
          }
        }
      }
      List<Integer> best =
          Collections.max(
              means.keySet(), Comparator.comparingDouble(it -> means.get(it).getAverage()));
      if (means.get(best).getAverage() < RULE.threshold()) {
        return groups(articles, labels);
      }
      Arrays.setAll(labels, at -> labels[at] == best.get(1) ? best.get(0) : labels[at]);
    }
  }

  private static double[][] scores(Library index, int[] days) {
    Vectors vectors =
        Vectors.join(
            IntStream.range(0, index.layout().blocks()).mapToObj(index::storyVectors).toList());
    Probe probe = new Probe(index.catalogue().terms());
    double[][] scores = new double[days.length][days.length];
    for (int a = 0; a < days.length; a++) {
      for (int b = 0; b < days.length; b++) {
        double apart =
            Math.max(days[a], days[b]) == StoryRule.UNDATED ? 0 : (days[a] - days[b]) / 5.0;
        scores[a][b] = probe.hold(vectors, a).times(vectors, b) * Math.exp(-apart * apart / 2);
      }
    }
    return scores;
  }
}
