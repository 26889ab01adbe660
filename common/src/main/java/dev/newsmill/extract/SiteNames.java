package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** The names by which a site calls itself: in its metadata, its links home and its host. */
final class SiteNames {
  /** What separates a headline from the name of its section or site, and a name from its slogan. */
  static final Pattern SEPARATOR = Pattern.compile(" (?:[-–—·•»«/>:~]|::|>>|--|//) | ?[|｜] ?|_");

  private static final int MIN_LABEL_LENGTH = 5;
  private static final int MAX_WORDS = 7;
  private static final int MAX_NAMES = 10;
  private static final int MAX_LENGTH = 200;
  private static final List<String> ARTICLES = List.of("the", "der", "die", "das");

  private final Set<String> names;
  private final List<String> labels = new ArrayList<>();

  SiteNames(String host, Stream<String> given) {
    Stream.of(StringUtils.split(StringUtils.substringBeforeLast(host, "."), '.'))
        .map(SiteNames::key)
        .forEach(labels::add);
    Stream<String> declared =
        given
            .limit(MAX_NAMES)
            .map(name -> StringUtils.left(name, MAX_LENGTH))
            .flatMap(name -> Stream.of(name, SEPARATOR.split(name, 2)[0]));
    names =
        Stream.concat(Stream.concat(declared, Stream.of(host)).map(SiteNames::key), labels.stream())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toUnmodifiableSet());
  }

  boolean include(String text) {
    return text.length() <= MAX_LENGTH && names.contains(key(text));
  }

  /** Whether it reads like this site's name or like that of any publication. */
  boolean resemble(String text) {
    String key = key(text);
    return isPublication(text)
        || (isProperName(text)
            && labels.stream().anyMatch(it -> it.length() >= MIN_LABEL_LENGTH && key.contains(it)));
  }

  /** "The Sellin Gazette" or "Diario de Sellin". */
  static boolean isPublication(String text) {
    String[] words = StringUtils.split(text);
    return words.length > 0
        && isProperName(text)
        && (CreditWords.PUBLICATION.include(words[0])
            || CreditWords.PUBLICATION.include(words[words.length - 1]));
  }

  static boolean isProperName(String text) {
    String[] words = StringUtils.split(text);
    return words.length <= MAX_WORDS
        && Stream.of(words)
            .allMatch(
                word ->
                    word.length() <= 3
                        || !Character.isLowerCase(word.charAt(0))
                        || word.contains("."));
  }

  private static String key(String name) {
    String folded = TextUtils.fold(name);
    if (!StringUtils.isAsciiPrintable(folded)) {
      folded =
          StringUtils.replaceEach(
              folded, new String[] {"ä", "ö", "ü", "ß"}, new String[] {"ae", "oe", "ue", "ss"});
    }
    String key = Strings.CS.removeEnd(folded, "online");
    return ARTICLES.contains(StringUtils.left(key, 3)) ? key.substring(3) : key;
  }
}
