package dev.newsmill.similarity.boilerplate;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.Locale;

/** Parts of words that paywall, consent and error notices have, and news seldom has. */
final class NoticeWords {
  private static final List<String> PARTS =
      List.of(
          "subscri",
          "subskry",
          "suscri",
          "abonn",
          "abone",
          "abbona",
          "assinante",
          "prenumer",
          "подпис",
          "订阅",
          "訂閱",
          "有料",
          "会員",
          "구독",
          "اشترا",
          "cookie",
          "javascript",
          "newsletter",
          "members only",
          "sign in to",
          "log in to",
          "continue reading",
          "keep reading",
          "weiterlesen",
          "access denied");

  private NoticeWords() {}

  /** Where they are in a text, from a place on. */
  static IntArrayList placesIn(String text, int from) {
    // İ is the one letter that grows in lower case.
    String lower = text.substring(from).replace('İ', 'i').toLowerCase(Locale.ROOT);
    IntArrayList places = new IntArrayList();
    for (String part : PARTS) {
      for (int at = lower.indexOf(part); at >= 0; at = lower.indexOf(part, at + 1)) {
        places.add(from + at);
      }
    }
    return places;
  }
}
