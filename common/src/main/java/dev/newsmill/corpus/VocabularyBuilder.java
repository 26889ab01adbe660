package dev.newsmill.corpus;

import dev.newsmill.Internal;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Census;
import dev.newsmill.vocabulary.Lexicon;
import dev.newsmill.vocabulary.Pruning;
import dev.newsmill.vocabulary.Usage;
import dev.newsmill.vocabulary.VocabularyLearner;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the words of a tokenized corpus, and learns its vocabulary from them. */
@Internal
public final class VocabularyBuilder {
  private static final int PASSES_FOR_PHRASES = 3;
  private static final double NOTABLE_SHARE = 0.05;

  /** Up to this many, Spark writes a shuffle without holding it, and so without measuring it. */
  private static final int MAX_PARTS = 200;

  /** The counts of the keys that one partition adds up. */
  private record Part(int partition, Usage counts) implements Serializable {}

  private final Partitioned<WordBlock> blocks;
  private final long size;
  private final TextRules rules;
  private final ComputeContext context;
  private @Nullable LanguageCounts languages;

  /** The blocks are read several times, so cache them. They hold {@code size} articles. */
  public VocabularyBuilder(
      Partitioned<WordBlock> blocks, long size, TextRules rules, ComputeContext context) {
    this.blocks = blocks;
    this.size = size;
    this.rules = rules;
    this.context = context;
  }

  /** By whose rules the articles were read. The first call warns of those that lack stop words. */
  public LanguageCounts languages() {
    if (languages == null) {
      LanguageCounts counts =
          context.step(
              "Cutting into words",
              blocks.partitions(),
              () ->
                  blocks
                      .map(WordBlock::languages)
                      .reduce((some, more) -> new LanguageCounts().add(some).add(more)));
      counts.ranked().stream()
          .filter(it -> it != Language.NONE || rules.byArticle())
          .filter(it -> !it.hasStopWords() && counts.of(it) >= NOTABLE_SHARE * size)
          .filter(it -> rules.stopWords().isEmpty())
          .forEach(
              it ->
                  context.warn(
                      "There are no stop words for %s, the language of %s. Add a list with --stop-words."
                          .formatted(
                              it == Language.NONE ? "what the input gives" : it.label(),
                              Numbers.count(counts.of(it), "article"))));
      languages = counts;
    }
    return languages;
  }

  /** A builder for other words of the same articles. It does not warn again. */
  public VocabularyBuilder over(Partitioned<WordBlock> others) {
    VocabularyBuilder builder = new VocabularyBuilder(others, size, rules, context);
    builder.languages = languages();
    return builder;
  }

  public Lexicon lexicon(Pruning pruning) {
    boolean mixed = languages().ranked().size() > 1;
    int passes = (pruning.phrases() ? PASSES_FOR_PHRASES : 1) + (mixed ? 1 : 0);
    TextRules own = rules.withSharedStems(Map.of());
    return context.step(
        pruning.phrases() ? "Finding words and phrases" : "Finding words",
        passes * 2 * blocks.partitions(),
        () ->
            mixed
                ? VocabularyLearner.learnAcrossLanguages(this::total, size, own, pruning)
                : VocabularyLearner.learn(this::total, size, own, pruning));
  }

  // Keys travel in bulk: one shuffle record for each would cost more than the counting.
  private Usage total(Census.Step<WordBlock> count, Census.Step<Usage> filter, int max) {
    int parts = Math.min(blocks.partitions(), MAX_PARTS);
    return blocks
        .flatMap(
            block -> {
              List<Usage> split = count.apply(block).split(parts);
              return IntStream.range(0, parts)
                  .mapToObj(part -> new Part(part, split.get(part)))
                  .iterator();
            })
        // reduceByKey would spend most of its time estimating the size of all those keys.
        .shuffle(Part::partition, parts)
        .perPartition(
            (partition, arrived) -> {
              Usage sum = new Usage();
              arrived.forEachRemaining(part -> sum.add(part.counts()));
              return filter.apply(sum).atMost(max);
            })
        .reduce((some, more) -> some.add(more).atMost(max));
  }
}
