package dev.newsmill.similarity;

import dev.newsmill.Secrets;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.Ticker;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.boilerplate.Boilerplate;
import dev.newsmill.similarity.embeddings.EmbeddingModel;
import dev.newsmill.similarity.embeddings.EmbeddingSettings;
import dev.newsmill.similarity.embeddings.Encoders;
import dev.newsmill.similarity.embeddings.ModelLocator;
import dev.newsmill.similarity.library.EmbeddingFiles;
import dev.newsmill.similarity.library.Embeddings;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.apache.hadoop.fs.Path;

/**
 * Gives the articles of an index their embeddings. That is slow, so the texts are spread over many
 * small tasks, and an embedding that is known already is not made again.
 *
 * @param weight the share of the embeddings in a score
 */
record Embedder(EmbeddingModel model, double weight) {
  private static final int ARTICLES_IN_A_TASK = 64;
  private static final int MAX_TASKS = 2000;

  /** Far more characters than any token has on average. The tokenizer reads all that it gets. */
  private static final int CHARACTERS_FOR_A_TOKEN = 16;

  /** The embedding of an article, as long as its text has this hash. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Known(String id, int textHash, float[] embedding) implements Serializable {}

  /** An article with its text, until it has its embedding. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Item(int number, String text, float[] embedding) implements Serializable {}

  /** Finds or downloads the model. Empty if the settings name none. */
  static Optional<Embedder> open(SimilaritySettings settings, ComputeContext compute)
      throws IOException {
    if (settings.embeddings().isEmpty()) {
      return Optional.empty();
    }
    Encoders.provider();
    EmbeddingSettings own = settings.embeddings().get();
    try (Ticker ticker = compute.ticker()) {
      return Optional.of(
          new Embedder(
              new ModelLocator(own, compute.storage(), compute::note, ticker::show).locate(),
              own.weight()));
    }
  }

  /** What is embedded of each article of a block. */
  static List<String> texts(List<Article> articles, Library index) {
    Boilerplate boilerplate = index.boilerplate();
    return articles.stream()
        .map(it -> StringUtils.normalizeSpace(boilerplate.removedFrom(it).text()))
        .toList();
  }

  /** The embeddings that an index has. */
  static List<Source<Known>> embeddingsOf(SimilarityContext context) {
    TaskValue<Library> index = context.sharedIndex();
    return IntStream.range(0, context.layout().blocks())
        .<Source<Known>>mapToObj(block -> () -> embeddingsOf(index.value(), block))
        .toList();
  }

  private static List<Known> embeddingsOf(Library index, int block) {
    List<Article> articles = index.articles(block);
    List<String> texts = texts(articles, index);
    Embeddings embeddings = index.embeddings(block);
    return IntStream.range(0, articles.size())
        .mapToObj(
            row ->
                new Known(articles.get(row).id(), texts.get(row).hashCode(), embeddings.row(row)))
        .toList();
  }

  String sentence() {
    return "%s of each score is from the model %s."
        .formatted(Numbers.percent(weight), Secrets.mask(model.name()));
  }

  /** The same context with embeddings, which lie beside the index's own files. */
  SimilarityContext addTo(SimilarityContext context, List<Source<Known>> known) throws IOException {
    embed(context, known, context.index().shelf());
    return context.with(attach(context.index(), context.index().shelf()));
  }

  /** The index with the embeddings that {@link #embed} has put into a folder. */
  Library attach(Library index, Shelf folder) {
    return index.with(EmbeddingFiles.open(folder, model.key(), weight));
  }

  void embed(SimilarityContext context, List<Source<Known>> known, Shelf folder)
      throws IOException {
    ComputeContext compute = context.compute();
    EmbeddingModel shipped =
        Storage.isLocal(model.folder()) && !compute.isLocal()
            ? model.copyTo(new Path(compute.scratch(), "model"), compute.storage())
            : model;
    TaskValue<Library> index = context.sharedIndex();
    TaskValue<Storage> storage = compute.storageFor(context.runner());
    Shelf files = context.forTasks(folder.folder());
    Layout layout = context.layout();
    int tasks = Math.min(MAX_TASKS, 1 + layout.articles() / ARTICLES_IN_A_TASK);
    Partitioned<Integer> written =
        Source.readAll(known, context.runner())
            .shuffle(it -> index.value().blockOf(it.id()), layout.blocks())
            .mapPartitions((block, some) -> items(index.value(), block, some, shipped.tokens()))
            .shuffle(item -> item.number() % tasks, tasks)
            .map(item -> embedded(item, shipped, storage.value()))
            .shuffle(item -> layout.blockOf(item.number()), layout.blocks())
            .perPartition(
                (block, items) -> {
                  EmbeddingFiles.write(
                      files,
                      block,
                      Streams.of(items)
                          .sorted(Comparator.comparingInt(Item::number))
                          .map(Item::embedding)
                          .toList());
                  return block;
                });
    compute.step(
        "Embedding", Math.max(1, known.size()) + tasks + 2 * layout.blocks(), written::collect);
  }

  private static Iterator<Item> items(Library index, int block, Iterator<Known> known, int tokens) {
    List<Article> articles = index.articles(block);
    List<String> texts = texts(articles, index);
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, articles.size()).forEach(row -> rows.put(articles.get(row).id(), row));
    int first = index.layout().first(block);
    Item[] items = new Item[articles.size()];
    known.forEachRemaining(
        it -> {
          Integer row = rows.get(it.id());
          if (row != null && texts.get(row).hashCode() == it.textHash()) {
            items[row] = new Item(first + row, "", it.embedding());
          }
        });
    for (int row = 0; row < items.length; row++) {
      if (items[row] == null) {

        items[row] =
            new Item(
                first + row,
                StringUtils.left(texts.get(row), tokens * CHARACTERS_FOR_A_TOKEN),
                new float[0]);
      }
    }
    return List.of(items).iterator();
  }

  private static Item embedded(Item item, EmbeddingModel model, Storage storage)
      throws IOException {
    if (item.embedding().length > 0) {
      return item;
    }
    float[] embedding = Encoders.of(model, storage).encode(item.text());
    // All empty texts would be alike.
    return new Item(
        item.number(), "", item.text().isEmpty() ? new float[embedding.length] : embedding);
  }
}
