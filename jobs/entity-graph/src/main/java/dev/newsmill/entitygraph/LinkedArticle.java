package dev.newsmill.entitygraph;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.entitygraph.graph.Graph;
import dev.newsmill.entitygraph.graph.Orbits;
import dev.newsmill.entitygraph.linking.Entities;
import dev.newsmill.entitygraph.linking.Mention;
import dev.newsmill.entitygraph.results.Node;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** An article's entities, and the counts of the graphlets in their graph. */
record LinkedArticle(String id, String heading, Entities entities, List<Long> graphlets)
    implements Serializable {
  static LinkedArticle of(Article article, Entities entities) {
    return new LinkedArticle(
        article.id(),
        Heading.of(article).name(),
        entities,
        Orbits.graphlets(Orbits.count(entities.graph().neighbours())));
  }

  /** What the offsets of its mentions count in. */
  static String textOf(Article article) {
    return requireNonNullElse(article.body(), article.text());
  }

  boolean hasEdges() {
    return entities.graph().edges() > 0;
  }

  Iterator<Object[]> mentionRows() {
    return entities.mentions().stream()
        .map(
            mention ->
                new Object[] {
                  id,
                  mention.span().start(),
                  mention.span().end(),
                  mention.span().surface(),
                  mention.page() == null ? null : mention.page().title()
                })
        .iterator();
  }

  /** A node for each mention that is linked. */
  Iterator<Node> nodes() {
    return entities.mentions().stream()
        .map(Mention::page)
        .filter(Objects::nonNull)
        .map(page -> new Node(page, 1))
        .iterator();
  }

  /** The full name of each mention that is not. */
  Iterator<String> unlinked() {
    return entities.mentions().stream()
        .filter(mention -> mention.page() == null)
        .map(Mention::fullName)
        .iterator();
  }

  /** Its links between two of the given articles, each as a {@link #pair}. */
  Iterator<Long> linksAmong(Set<Long> ids) {
    Graph graph = entities.graph();
    return IntStream.range(0, graph.size())
        .filter(node -> ids.contains(graph.id(node)))
        .boxed()
        .flatMap(
            node ->
                Arrays.stream(graph.targets(node))
                    .mapToLong(graph::id)
                    .filter(ids::contains)
                    .mapToObj(target -> pair(graph.id(node), target)))
        .iterator();
  }

  static long pair(long source, long target) {
    return (source << 32) | target;
  }
}
