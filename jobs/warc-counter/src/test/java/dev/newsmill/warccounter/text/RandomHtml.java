package dev.newsmill.warccounter.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Tag soup. Each page draws on a few of the tags, so that they meet each other often. */
final class RandomHtml {
  private static final List<List<String>> FAMILIES =
      List.of(
          words("div p span b a br"),
          words("a b i font nobr em p div span li"),
          words("table tbody thead tr tr td td th caption colgroup col"),
          words("table tr td form input b p"),
          words("ul ol li dl dd dt h1 h2 pre listing hr address summary dialog center"),
          words(
              "button select option optgroup input textarea img image picture video object marquee name form"),
          words("script style title noscript iframe xmp noembed noframes template"),
          words("html head body meta link base title noscript frame source wbr"),
          words("svg g title desc foreignObject text style feMerge math mi mtext"),
          words("ruby rb rt rp rtc my-own-element my-own-elements figcaption"));
  private static final List<String> ATTRIBUTES =
      List.of(
          " class=a",
          " class=\"a\"",
          " title=\"a > b\"",
          " title='<b>\"'",
          " a=b\"c",
          " a = \">\"",
          " type=hidden",
          " =\"",
          " a/='",
          " a=/",
          "/",
          " /",
          " a=\"1\"b='>'",
          "\nhref=x?a=\"",
          " a",
          " a=",
          " a==\"");
  private static final List<String> TEXTS =
      List.of(
          " ",
          "\n",
          "\r\n",
          " \t",
          "é",
          "中",
          "ő",
          "\u00ad",
          "\u00a0",
          "<",
          "< ",
          "<3",
          ">",
          "&",
          "&amp;",
          "&amp",
          "&notit;",
          "&notin;",
          "&copyx",
          "&eacute",
          "&nbsp;",
          "&#233;",
          "&#xE9",
          "&#150;",
          "&#129;",
          "&#0;",
          "&#x110000;",
          "&#;",
          "&#x",
          "&nGt;",
          "&frac12",
          "&frac123;",
          "&ampé",
          "&shy;",
          "\"",
          "'",
          "-");
  private static final List<String> ODDITIES =
      List.of(
          "<!--c-->",
          "<!--c-->",
          "<!---->",
          "<!-->",
          "<!--->",
          "<!--",
          "-->",
          "--!>",
          "<!--a>b--!>",
          "<!-- <p> -->",
          "<!x>",
          "<?php a ?>",
          "</ a>",
          "<![CDATA[a&amp;>b]]>",
          "<![CDATA[]]>",
          "<!DOCTYPE html>",
          "<!--<script>",
          "</script ",
          "</scripts>",
          "<script>a<b</a></script>");
  private static final List<String> RARITIES =
      List.of(
          "\0",
          "</>",
          "&#32;",
          "&#10;",
          "&#xD800;",
          "<aé>",
          "<frameset>",
          "<plaintext>",
          "\uFFFF",
          "<!DOCTYPE a [ > ]>",
          "</",
          "<a b=\"");

  private final Random random;

  RandomHtml(long seed) {
    random = new Random(seed);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String page() {
    List<List<String>> families =
        List.of(any(FAMILIES), any(FAMILIES), any(FAMILIES.subList(0, 4)));
    StringBuilder html = new StringBuilder(random.nextBoolean() ? "<!doctype html>" : "");
    Deque<String> unclosed = new ArrayDeque<>();
    for (int pieces = random.nextInt(60); pieces > 0; pieces--) {
      String name = any(any(families));
      name = random.nextInt(20) == 0 ? name.toUpperCase(Locale.ROOT) : name;
      int kind = random.nextInt(200);
      if (kind < 70) {
        html.append('<')
            .append(name)
            .append(random.nextInt(4) == 0 ? any(ATTRIBUTES) : "")
            .append('>');
        unclosed.push(name);
      } else if (kind < 95 && !unclosed.isEmpty()) {
        html.append("</").append(unclosed.pop()).append('>');
      } else if (kind < 120) {
        html.append("</")
            .append(name)
            .append(random.nextInt(20) == 0 ? any(ATTRIBUTES) : "")
            .append('>');
      } else if (kind < 175) {
        html.append((char) ('a' + random.nextInt(26)));
      } else {
        html.append(
            any(kind < 188 ? TEXTS : kind < 199 || random.nextBoolean() ? ODDITIES : RARITIES));
      }
    }
    return html.toString();
  }
}
