package dev.newsmill.entitygraph.names;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Build;
import java.io.StringReader;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;

/** The word lists of words.properties. */
enum NameWordList {
  /** Never a name, even with a capital. */
  FUNCTION,
  WEEKDAY,
  MONTH,
  /** Separates an employer from a person: "Bundesbank President Karl Poehl". */
  JOB_TITLE,
  /** Stands before a person's name, but may also be a surname. */
  HONORIFIC,
  /** Belongs to a job title after it: "Finance Minister". */
  PORTFOLIO,
  /** Ends a company's name. */
  COMPANY,
  /** Heads the name of an institution, and is none on its own. */
  ORGANISATION,
  /** The same for a place. */
  PLACE,
  /** In lower case inside a person's name. */
  PARTICLE,
  /** Its full stop ends no sentence. */
  ABBREVIATION,
  GENERATION,
  /** Common given names, for a wiki that has no pages about them. */
  GIVEN,
  /** After a hyphen, and no part of the name before it: "Florida-based". */
  COMPOUND;

  private static final Map<NameWordList, Set<String>> LISTS = read();

  boolean has(Token token) {
    return has(token.lower());
  }

  boolean has(String lowerCase) {
    return requireNonNull(LISTS.get(this)).contains(lowerCase);
  }

  private static Map<NameWordList, Set<String>> read() {
    Properties file = new Properties();
    Failable.run(
        () -> file.load(new StringReader(Build.resource(NameWordList.class, "words.properties"))));
    Map<NameWordList, Set<String>> lists = new EnumMap<>(NameWordList.class);
    for (NameWordList list : values()) {
      lists.put(
          list,
          Set.of(
              StringUtils.split(
                  requireNonNull(file.getProperty(list.name().toLowerCase(Locale.ROOT))))));
    }
    return lists;
  }
}
