package dev.newsmill.vocabulary;

import dev.newsmill.articles.Heading;
import java.io.Serializable;

/** An encoded document: an article's terms as their ids in a {@link Vocabulary}, in text order. */
public final class Document implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Heading heading;
  private final int[] terms;

  public Document(Heading heading, int[] terms) {
    this.heading = heading;
    this.terms = terms;
  }

  public Heading heading() {
    return heading;
  }

  public int[] terms() {
    return terms;
  }
}
