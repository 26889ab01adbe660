package dev.newsmill.corpus.columns;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Build;
import dev.newsmill.Internal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;

/** Named lists of labels from a resource. Case, accents, spaces and punctuation do not matter. */
@Internal
public final class LabelLists {
  private final Map<String, Map<String, Integer>> lists = new HashMap<>();

  /** Each property is a list, separated by white space. */
  public LabelLists(Class<?> owner, String resource) {
    Properties properties = Build.properties(owner, resource);
    for (String name : properties.stringPropertyNames()) {
      Map<String, Integer> ranks = new HashMap<>();
      for (String label : StringUtils.split(properties.getProperty(name))) {
        ranks.putIfAbsent(fold(label), ranks.size());
      }
      lists.put(name, ranks);
    }
  }

  public boolean has(String list, String label) {
    return rank(list, fold(label)) >= 0;
  }

  /** The place in the list of a label that is folded already, or -1. */
  int rank(String list, String folded) {
    return requireNonNull(lists.get(list), list).getOrDefault(folded, -1);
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
