package dev.newsmill.entitygraph.names;

import java.io.Serializable;
import org.apache.commons.lang3.StringUtils;

/** A name in a text. The offsets are as for {@link String#substring}. */
public record Span(int start, int end, String surface) implements Serializable {
  /** The name on one line. */
  public String name() {
    return StringUtils.normalizeSpace(surface);
  }
}
