package dev.newsmill.similarity;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.similarity.stories.Assignment;
import dev.newsmill.similarity.stories.StoryMembers;
import dev.newsmill.similarity.stories.StoryProfile;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TableRows;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;

/**
 * The tables {@code article_stories} and {@code stories}, and the largest stories for the report.
 */
final class StoryTables {
  private static final Table ARTICLE_STORIES =
      Table.named("article_stories").with(ColumnType.TEXT, "id", "story");
  private static final Table STORIES =
      Table.named("stories")
          .with(ColumnType.TEXT, "story", "title")
          .with(ColumnType.TIMESTAMP, "first", "last")
          .with(ColumnType.INTEGER, "articles")
          .with(ColumnType.TEXTS, "sources", "words")
          .with(ColumnType.TEXT, "first_id");
  private static final int ARTICLES_IN_A_PART = 40_000;
  private static final int STORIES_SHOWN = 15;

  private final TaskValue<Assignment> stories;
  private final SimilarityContext context;

  /** Of the stories, in the table's parts. */
  private final Layout parts;

  private final Partitioned<StoryMembers> members;

  StoryTables(TaskValue<Assignment> stories, SimilarityContext context) {
    this.stories = stories;
    this.context = context;
    Assignment all = stories.value();
    Layout cut = Layout.ofWeights(all.listed(), all::size, ARTICLES_IN_A_PART);
    parts = cut;
    members =
        context
            .eachBlock((index, block) -> StoryMembers.of(index, block, stories.value(), cut))
            .flatMap(List::iterator)
            .shuffle(StoryMembers::partition, cut.blocks());
  }

  TableRows articleStories() {
    TaskValue<Assignment> shared = stories;
    return new TableRows(
        ARTICLE_STORIES,
        context
            .eachBlock((index, block) -> rows(index, block, shared.value()))
            .flatMap(List::iterator));
  }

  TableRows stories() {
    return new TableRows(STORIES, profiles(stories.value().listed()).map(StoryTables::cells));
  }

  /** Of those with more than one article. */
  List<StoryProfile> largest() {
    int count = Math.min(STORIES_SHOWN, stories.value().listed());
    return profiles(count).collect().stream().filter(story -> story.articles() > 1).toList();
  }

  /** The first {@code count} stories. */
  private Partitioned<StoryProfile> profiles(int count) {
    TaskValue<Assignment> shared = stories;
    TaskValue<Library> index = context.sharedIndex();
    Layout cut = parts;
    return members.mapPartitions(
        (part, arrived) ->
            cut.first(part) >= count
                ? Collections.emptyIterator()
                : Streams.of(StoryProfile.of(arrived, shared.value(), index.value().terms()))
                    .limit(count - cut.first(part))
                    .iterator());
  }

  private static List<Object[]> rows(Library index, int block, Assignment stories) {
    Strings ids = index.ids(block);
    int first = index.layout().first(block);
    return IntStream.range(0, ids.size())
        .filter(row -> stories.isInInput(first + row))
        .mapToObj(row -> new Object[] {ids.get(row), stories.id(stories.storyOf(first + row))})
        .toList();
  }

  private static @Nullable Object[] cells(StoryProfile story) {
    return new @Nullable Object[] {
      story.id(),
      story.title(),
      story.first(),
      story.last(),
      story.articles(),
      story.sources(),
      story.words(),
      story.openers().get(0).heading().id()
    };
  }
}
