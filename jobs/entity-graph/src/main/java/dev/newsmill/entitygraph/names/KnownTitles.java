package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.names.Token.Gap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Which stretches of a text are the wiki's titles. The dictionary serves a whole batch, so only
 * what this text asked for itself is looked up in it.
 */
record KnownTitles(Passage passage, Map<String, List<Name>> dictionary) {
  boolean has(int from, int to) {
    String surface = StringUtils.normalizeSpace(passage.surface(from, to));
    Token last = passage.tokens.get(to - 1);
    boolean endsPlain = !last.hasCapital() && !last.isNumber() && last.gap() == Gap.SPACE;
    boolean unbroken = passage.tokens.subList(from, to).stream().allMatch(Token::hasCapital);
    return entries(from, to)
        .filter(name -> !surface.contains(",") || name.text().contains(","))
        .anyMatch(
            name ->
                endsPlain
                    ? name.kind() == Name.Kind.TITLE && name.text().equals(surface)
                    : name.isWhole() || (unbroken && name.kind() == Name.Kind.QUALIFIED));
  }

  /** Whether a title has both this word and the one before it. */
  boolean spans(int at) {
    for (int from = Math.max(0, at + 1 - Passage.MAX_WORDS); from < at; from++) {
      for (int to = passage.reach(from); to > at; to--) {
        if (has(from, to)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The entries that are written just as the word is. */
  Stream<Name> spelt(int at) {
    return entries(at, at + 1).filter(name -> name.text().equals(passage.tokens.get(at).text()));
  }

  Stream<Name> entries(int from, int to) {
    return passage.mayBeTitle(from, to)
        ? dictionary.getOrDefault(Keys.of(passage.surface(from, to)), List.of()).stream()
        : Stream.empty();
  }
}
