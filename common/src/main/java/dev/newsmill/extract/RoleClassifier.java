package dev.newsmill.extract;

import static dev.newsmill.extract.TextUtils.wordSet;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Reads the {@link Role} of the elements of one page from their tags and attributes. */
final class RoleClassifier {
  private static final Set<String> BOILERPLATE_TAGS =
      wordSet("nav aside footer header figcaption form menu dialog address label");
  private static final Set<String> BOILERPLATE_LANDMARKS =
      wordSet("navigation complementary contentinfo banner dialog alertdialog menu search toolbar");
  private static final Set<String> BOILERPLATE_PROPERTIES =
      wordSet(
          "author creator publisher datePublished dateModified caption image keywords headline");
  private static final Set<String> BOILERPLATE_WORDS =
      wordSet(
          """
          nav navbar navigation menu breadcrumb breadcrumbs pagination pager toolbar prev
          footer masthead sidebar aside rail widget
          ad ads adv advert adverts advertisement advertising adsense dfp banner sponsor sponsored
          promo promotion cta outbrain taboola
          share shares sharing sharedaddy addthis social follow print rating
          related relatedposts recommended recommendations recirc popular trending teaser readmore
          newsletter subscribe subscription signup login donate
          cookie cookies consent gdpr modal dialog popup overlay tooltip
          caption captions credit credits gallery slideshow carousel slider pullquote
          byline author authors bio meta metadata date timestamp tags categories
          copyright disclaimer disclosure nocontent button btn
          """);
  private static final Set<String> COMMENT_WORDS =
      wordSet(
          """
          comment comments commentlist disqus respond replies kommentare commentaires comentarios
          commenti reacties komentarze
          """);
  private static final Set<String> HIDING_CLASSES =
      wordSet("hidden hide sr-only visually-hidden visuallyhidden screen-reader-text");

  /** A name such as {@code entry-content} has one word from each of these two. */
  private static final Set<String> ARTICLE_WORDS = wordSet("article entry post story news blog");

  private static final Set<String> TEXT_WORDS = wordSet("body content text");

  /** After these, words describe a state or a topic: {@code has-sidebar}, {@code tag-cookies}. */
  private static final Set<String> QUALIFIERS = wordSet("has with without no tag category");

  /** A page uses the same few class attributes over and over. */
  private final Map<String, Role> byNames = new HashMap<>();

  private final Map<String, Role> byName = new HashMap<>();

  Role of(Element element) {
    Role role = BOILERPLATE_TAGS.contains(element.normalName()) ? Role.BOILERPLATE : Role.UNKNOWN;
    // An empty element has no text to judge.
    if (element.attributesSize() == 0 || element.childNodeSize() == 0) {
      return role;
    }
    if (element.attributes().hasKey("hidden") || hides(Attributes.of(element, "style"))) {
      return Role.HIDDEN;
    }
    String property = Attributes.of(element, "itemprop");
    if (property.contains("articleBody")) {
      return Role.BODY;
    }
    if (BOILERPLATE_PROPERTIES.contains(property)
        || BOILERPLATE_LANDMARKS.contains(Attributes.of(element, "role"))
        || (Attributes.of(element, "aria-hidden").equals("true") && !element.nameIs("p"))) {
      role = Role.BOILERPLATE;
    }
    return role.or(ofNames(Attributes.of(element, "class")))
        .or(ofNames(Attributes.of(element, "id")));
  }

  private static boolean hides(String style) {
    return style.contains("none") && StringUtils.deleteWhitespace(style).contains("display:none");
  }

  private Role ofNames(String names) {
    return names.isEmpty() ? Role.UNKNOWN : byNames.computeIfAbsent(names, this::ofEachName);
  }

  private Role ofEachName(String names) {
    Role role = Role.UNKNOWN;
    for (String name : StringUtils.split(names)) {
      role = role.or(byName.computeIfAbsent(name, RoleClassifier::ofName));
    }
    return role;
  }

  private static Role ofName(String name) {
    if (HIDING_CLASSES.contains(name)) {
      return Role.HIDDEN;
    }
    List<String> words = TextUtils.identifierWords(name);
    Role role = Role.UNKNOWN;
    for (String word : words) {
      if (QUALIFIERS.contains(word)) {
        break;
      } else if (COMMENT_WORDS.contains(word)) {
        return Role.COMMENTS;
      } else if (BOILERPLATE_WORDS.contains(word)) {
        role = Role.BOILERPLATE;
      }
    }
    boolean namesTheBody =
        !Collections.disjoint(ARTICLE_WORDS, words)
            && TEXT_WORDS.contains(words.get(words.size() - 1));
    return role == Role.UNKNOWN && namesTheBody ? Role.BODY : role;
  }
}
