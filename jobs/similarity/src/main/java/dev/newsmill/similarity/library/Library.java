package dev.newsmill.similarity.library;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.similarity.boilerplate.Boilerplate;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The index of a corpus: for each block, files of headings, TF-IDF vectors, words and texts. Tasks
 * read the blocks that they need.
 */
public final class Library implements Serializable {
  /**
   * In a smaller corpus, one story may be so much of it that its words seem common. Stories then
   * have vectors of their own, which weigh words as a corpus of this size would.
   */
  @Internal public static final int SMALL_CORPUS = 400;

  private static final long serialVersionUID = 1L;

  private static final String TERMS = "terms";
  private static final String HEADINGS = "headings-";
  private static final String VECTORS = "vectors-";
  private static final String STORY_VECTORS = "story-vectors-";
  private static final String WORDS = "words-";
  private static final String TEXTS = "texts-";
  private static final String DETAILS = "details-";
  private static final String BOILERPLATE = "boilerplate";

  private final Shelf shelf;
  private final Catalogue catalogue;
  private final Layout layout;

  private final @Nullable EmbeddingFiles embeddings;

  public Library(Shelf shelf, Catalogue catalogue) {
    this(shelf, catalogue, null);
  }

  private Library(Shelf shelf, Catalogue catalogue, @Nullable EmbeddingFiles embeddings) {
    this.embeddings = embeddings;
    this.shelf = shelf;
    this.catalogue = catalogue;
    layout = new Layout(catalogue.blocks().stream().map(Catalogue.BlockFacts::articles).toList());
  }

  /** Writes an index's files. */
  public record Writer(Shelf shelf) implements Serializable {
    public void terms(Vocabulary vocabulary) {
      shelf.write(TERMS, out -> Strings.write(vocabulary.terms(), Vocabulary.Term::shown, out));
    }

    public void headings(int block, List<Article> articles) {
      shelf.write(HEADINGS + block, out -> Headings.write(articles, out));
    }

    public void vectors(int block, Vectors vectors) {
      shelf.write(VECTORS + block, vectors::write);
    }

    @Internal
    public void storyVectors(int block, Vectors vectors) {
      shelf.write(STORY_VECTORS + block, vectors::write);
    }

    public void words(int block, WordLists words) {
      shelf.write(WORDS + block, words::write);
    }

    public void texts(int block, List<Article> articles) {
      shelf.write(TEXTS + block, out -> Strings.write(articles, Article::text, out));
      shelf.write(DETAILS + block, out -> ArticleDetails.write(articles, out));
    }

    @Internal
    public void boilerplate(Boilerplate found) {
      shelf.write(BOILERPLATE, out -> out.longs(found.sentences()));
    }
  }

  /** The same index, whose {@link #vectors} have embeddings. */
  @Internal
  public Library with(EmbeddingFiles files) {
    return new Library(shelf, catalogue, files);
  }

  /** The same index, read through other file systems, such as those of a task. */
  @Internal
  public Library through(Shelf.Source storage) {
    return new Library(new Shelf(shelf.folder(), storage), catalogue, embeddings);
  }

  @Internal
  public Optional<EmbeddingFiles> embeddings() {
    return Optional.ofNullable(embeddings);
  }

  /** The numbers in all vectors together, as a measure of their memory. */
  @Internal
  public long entries() {
    return catalogue.weights()
        + (embeddings == null ? 0 : (long) embeddings.dimensions() * layout.articles());
  }

  public Shelf shelf() {
    return shelf;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Layout layout() {
    return layout;
  }

  /** Each term as it is shown. */
  public Strings terms() {
    return shelf.read(TERMS, Strings::new);
  }

  public Strings ids(int block) {
    return shelf.read(HEADINGS + block, Strings::new);
  }

  public Headings headings(int block) {
    return shelf.read(HEADINGS + block, Headings::new);
  }

  public Vectors vectors(int block) {
    return wordVectors(block).with(embeddings(block));
  }

  /** They have no dimensions without a model. */
  @Internal
  public Embeddings embeddings(int block) {
    return embeddings == null ? Embeddings.NONE : embeddings.read(block, shelf.storage());
  }

  /** The same, without embeddings. */
  @Internal
  public Vectors wordVectors(int block) {
    return shelf.read(VECTORS + block, Vectors::read);
  }

  /** The words by which stories are found. See {@link #SMALL_CORPUS}. */
  @Internal
  public Vectors storyVectors(int block) {
    return layout.articles() < SMALL_CORPUS
        ? shelf.read(STORY_VECTORS + block, Vectors::read)
        : wordVectors(block);
  }

  public WordLists words(int block) {
    return shelf.read(WORDS + block, WordLists::read);
  }

  /** Only there if the index was made for more than neighbours and copies. */
  public Strings texts(int block) {
    return shelf.read(TEXTS + block, Strings::new);
  }

  /** The block's articles, as far as the job reads them. It needs the {@link #texts}. */
  @Internal
  public List<Article> articles(int block) {
    return shelf.read(DETAILS + block, ArticleDetails::new).articles(headings(block), texts(block));
  }

  @Internal
  public Boilerplate boilerplate() {
    return shelf.read(BOILERPLATE, in -> new Boilerplate(in.longs()));
  }

  public List<String> texts(List<Integer> numbers) {
    return pick(numbers, block -> texts(block)::get);
  }

  /** The number of the article with this id. */
  public OptionalInt find(String id) {
    int block = blockOf(id);
    Strings ids = ids(block);
    return IntStream.range(0, ids.size())
        .filter(row -> ids.get(row).equals(id))
        .map(row -> layout.first(block) + row)
        .findFirst();
  }

  /** The block in which an article with this id would lie. */
  @Internal
  public int blockOf(String id) {
    int found =
        Collections.binarySearch(
            catalogue.blocks(),
            new Catalogue.BlockFacts(id, 0, 0, 0),
            Comparator.comparing(Catalogue.BlockFacts::firstId));
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public List<Card> cards(List<Integer> numbers) {
    return pick(
        numbers,
        block -> {
          Headings headings = headings(block);
          Vectors vectors = vectors(block);
          return row -> new Card(headings.get(row), vectors.only(row));
        });
  }

  /** Something of each of some articles, in their order, with each of their blocks read once. */
  private <T> List<T> pick(List<Integer> numbers, IntFunction<IntFunction<T>> rowsOfBlock) {
    Map<Integer, T> picked = new HashMap<>();
    numbers.stream()
        .distinct()
        .collect(Collectors.groupingBy(layout::blockOf))
        .forEach(
            (block, wanted) -> {
              IntFunction<T> rows = rowsOfBlock.apply(block);
              wanted.forEach(
                  number -> picked.put(number, rows.apply(number - layout.first(block))));
            });
    return numbers.stream().map(picked::get).toList();
  }
}
