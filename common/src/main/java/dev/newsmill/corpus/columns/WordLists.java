package dev.newsmill.corpus.columns;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Build;
import dev.newsmill.Internal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Named lists of labels from a resource. Case, accents, spaces and punctuation do not matter. */
@Internal
public final class WordLists {
  private final Map<String, List<String>> lists = new HashMap<>();

  /** Each property is a list, parted by white space. */
  public WordLists(Class<?> owner, String resource) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(Build.resource(owner, resource)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String name : properties.stringPropertyNames()) {
      lists.put(
          name,
          Stream.of(StringUtils.split(properties.getProperty(name))).map(WordLists::fold).toList());
    }
  }

  public boolean has(String list, String label) {
    return get(list).contains(fold(label));
  }

  /** Folded, and in their order. */
  List<String> get(String list) {
    return requireNonNull(lists.get(list), list);
  }

  static String fold(String name) {
    String unaccented = Normalizer.normalize(name, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(unaccented.length());
    for (int i = 0; i < unaccented.length(); i++) {
      if (Character.isLetterOrDigit(unaccented.charAt(i))) {
        folded.append(Character.toLowerCase(unaccented.charAt(i)));
      }
    }
    return folded.toString().replace('ı', 'i').replace('ł', 'l').replace('đ', 'd');
  }
}
