package dev.newsmill.entitygraph.results;

import dev.newsmill.entitygraph.index.Page;
import java.io.Serializable;
import java.util.Comparator;

/** An article in the graph. One with no mentions is there because it connects others. */
public record Node(Page page, long mentions) implements Serializable {
  /** The order in which --max-nodes keeps entities. */
  public static int keptFirst(Node a, Node b) {
    return Comparator.comparingLong(Node::mentions)
        .thenComparingLong(node -> node.page().linksIn())
        .thenComparingLong(node -> -node.page().id())
        .compare(b, a);
  }
}
