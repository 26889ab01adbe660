package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.boilerplate.Boilerplate;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/** A shuffle record with the articles that one block has of some stories. */
@Internal
public final class StoryMembers implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OPENING_CHARACTERS = 100;

  /**
   * An article of a story.
   *
   * @param headline its title, or else its opening words
   */
  public record Member(int story, int number, Heading heading, String headline)
      implements Serializable {}

  final List<Member> members;

  /** A row for each member. It is blank unless the member is in its story's sample. */
  final Vectors vectors;

  private final int partition;

  private StoryMembers(int partition, List<Member> members, Vectors vectors) {
    this.partition = partition;
    this.members = members;
    this.vectors = vectors;
  }

  /** Those of one block whose stories are listed, by the part of the table that they go to. */
  public static List<StoryMembers> of(Library index, int block, Assignment stories, Layout parts) {
    int first = index.layout().first(block);
    List<Article> articles = index.articles(block);
    Boilerplate boilerplate = index.boilerplate();
    Vectors sample = index.storyVectors(block).blank(row -> !stories.isSampled(first + row));
    Map<Integer, List<Member>> byPart = new TreeMap<>();
    for (int row = 0; row < articles.size(); row++) {
      int story = stories.storyOf(first + row);
      if (story < stories.listed()) {
        Article article = articles.get(row);
        byPart
            .computeIfAbsent(parts.blockOf(story), any -> new ArrayList<>())
            .add(
                new Member(
                    story, first + row, Heading.of(article), headline(article, boilerplate)));
      }
    }
    List<StoryMembers> all = new ArrayList<>();
    byPart.forEach(
        (part, members) -> {
          int[] rows = members.stream().mapToInt(member -> member.number() - first).toArray();
          all.add(new StoryMembers(part, members, sample.select(rows)));
        });
    return all;
  }

  private static String headline(Article article, Boilerplate boilerplate) {
    if (article.title() != null) {
      return StringUtils.normalizeSpace(article.title());
    }
    String text =
        StringUtils.defaultIfEmpty(boilerplate.removedFrom(article).text(), article.text());
    String opening = StringUtils.normalizeSpace(StringUtils.left(text, 2 * OPENING_CHARACTERS));
    if (opening.length() <= OPENING_CHARACTERS) {
      return opening;
    }
    int space = opening.lastIndexOf(' ', OPENING_CHARACTERS);
    int end =
        space > OPENING_CHARACTERS / 2
            ? space
            : opening.offsetByCodePoints(0, OPENING_CHARACTERS / 2);
    return opening.substring(0, end) + "…";
  }

  public int partition() {
    return partition;
  }
}
