package dev.newsmill.entitygraph;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.input.NewsPage;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/** Reads and links the articles of --input, and writes the tables that have rows for each. */
final class ArticleSeeds {
  private static final int UNLINKED_SHOWN = 30;

  private final GraphSettings settings;
  private final Index index;
  private final JobContext context;

  private ArticleSeeds(GraphSettings settings, Index index, JobContext context) {
    this.settings = settings;
    this.index = index;
    this.context = context;
  }

  static Seeds read(GraphSettings settings, Index index, JobContext context) throws IOException {
    ArticleSeeds reader = new ArticleSeeds(settings, index, context);
    if (settings.page() != null) {
      Article article = NewsPage.fetch(settings.page(), settings.http(), settings.maxPageSize());
      return reader.linkAndWrite(
          context.spark().parallelize(List.of(article), 1),
          1,
          Map.of("articles", 1L),
          "“" + Heading.of(article).name() + "”");
    }
    try (Corpus corpus = Corpus.read(requireNonNull(settings.corpus()), context)) {
      return reader.linkAndWrite(
          corpus.articles(),
          corpus.size(),
          corpus.counts(),
          Numbers.count(corpus.size(), "article"));
    }
  }

  private Seeds linkAndWrite(
      JavaRDD<Article> articles, long size, Map<String, Long> inputCounts, String subject)
      throws IOException {
    ComputeContext compute = context.compute();
    NameSearch search = new NameSearch(settings, index, compute);
    LinkedCorpus.Fallback fallback =
        settings.searchApi() == null ? LinkedCorpus.Fallback.NONE : search;
    try (LinkedCorpus linked = LinkedCorpus.link(articles, size, index, fallback, compute);
        SimilarArticles similar = new SimilarArticles(linked.articles(), settings, compute)) {
      LargeTables.write(context, linked.mentions());
      if (settings.keepTexts()) {
        LargeTables.write(context, linked.texts());
      }
      LargeTables.write(context, linked.signatures());
      LargeTables.write(context, similar.rows());

      List<Report.Section> sections = new ArrayList<>(similar.sections());
      sections.addAll(unlinkedSections(linked));
      Seeds seeds = linked.seeds(settings.graph().maxNodes());
      Map<String, Long> counts = new LinkedHashMap<>(inputCounts);
      counts.putAll(seeds.counts());
      counts.putAll(search.counts());
      return new Seeds(seeds.entities(), seeds.found(), seeds.weights(), counts, subject, sections);
    }
  }

  /** One section of the report, or none if every name was linked. */
  private static List<Report.Section> unlinkedSections(LinkedCorpus linked) {
    List<List<String>> rows =
        linked.topUnlinked(UNLINKED_SHOWN).stream()
            .map(name -> List.of(name.name(), Numbers.count(name.mentions())))
            .toList();
    if (rows.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Report.Section(
            "Names without a page",
            "The most frequent. All are in mentions/, with no title.",
            new Block.Grid("", List.of("Name", "Mentions"), rows, 1)));
  }
}
