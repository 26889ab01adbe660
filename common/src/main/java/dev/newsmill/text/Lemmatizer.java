package dev.newsmill.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Looks Polish and Ukrainian words up in Morfologik's dictionaries. It is not thread-safe. */
final class Lemmatizer {
  private static final Map<Language, String> RESOURCES =
      Map.of(
          Language.POLISH, "/morfologik/stemming/polish/polish.dict",
          Language.UKRAINIAN, "/ua/net/nlp/ukrainian.dict");
  private static final Map<String, Dictionary> LOADED = new ConcurrentHashMap<>();

  private final DictionaryLookup lookup;

  private Lemmatizer(String resource) {
    lookup = new DictionaryLookup(LOADED.computeIfAbsent(resource, Lemmatizer::load));
  }

  /** Null for a language that has no dictionary. */
  static @Nullable Lemmatizer of(Language language) {
    String resource = RESOURCES.get(language);
    return resource == null ? null : new Lemmatizer(resource);
  }

  /** The possible lemmas of a lower-case word, the shortest first. */
  List<String> lemmas(String form) {
    String word = form.replace('ґ', 'г'); // As in the Ukrainian dictionary.
    List<String> lemmas = find(word);
    return lemmas.isEmpty() ? find(StringUtils.capitalize(word)) : lemmas;
  }

  private List<String> find(String word) {
    return lookup.lookup(word).stream()
        .map(found -> found.getStem().toString().toLowerCase(Locale.ROOT))
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private static Dictionary load(String resource) {
    try {
      return Dictionary.read(requireNonNull(Lemmatizer.class.getResource(resource), resource));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
