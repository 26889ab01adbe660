package dev.newsmill.corpus.export;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.extract.ArticleExtractor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Factiva's pages of articles. Their markup is the same in every language of the interface. */
@Internal
public final class Factiva {
  /** The start of each article, whose class names its language: enArticle, zhcnArticle. */
  public static final Pattern START =
      Pattern.compile("(?i)<div [^<>]{0,200}?class=[\"']article ([a-z]{2})[a-z]{0,2}Article\\b");

  private static final Pattern ACCESSION_NUMBER =
      Pattern.compile("\\b\\p{Alnum}{8,10}(?:19|20)\\d{6}\\p{Alnum}{7,9}\\b");

  /** The codes of the layout "Full Article/Report plus Indexing". */
  private static final Map<String, Field> CODES =
      Map.of("HD", Field.TITLE, "SE", Field.SECTION, "BY", Field.AUTHORS, "SN", Field.SOURCE);

  private Factiva() {}

  /** The article in some HTML from one {@link #START} up to the next. */
  public static Row of(String html) {
    if (html.lastIndexOf("</div>") < html.lastIndexOf("articleParagraph")) {
      return Row.broken(0, "a Factiva document that breaks off");
    }
    Element root = Jsoup.parse(html).body().child(0);
    ExportedArticle article = new ExportedArticle();
    Matcher start = START.matcher(html);
    if (start.lookingAt()) {
      article.set(Field.LANGUAGE, start.group(1));
    }
    for (Element numbered : root.select(".counted")) {
      numbered.text(numbered.text().replaceFirst("^\\d+\\) ", ""));
    }
    if (root.selectFirst("td.index") != null) {
      readCodes(root, article);
    } else {
      readHeader(root, article);
    }
    for (Element paragraph : root.select(".articleParagraph, pre:not(.articleParagraph pre)")) {
      ArticleExtractor.paragraphs(paragraph).forEach(article::addToBody);
    }
    ACCESSION_NUMBER
        .matcher(root.text())
        .results()
        .reduce((earlier, last) -> last)
        .ifPresent(number -> article.set(Field.ID, number.group()));
    return article.toRow();
  }

  /** Nothing is labelled: section, headline, author, length, date, perhaps a time, outlet. */
  private static void readHeader(Element root, ExportedArticle article) {
    List<Element> lines =
        root.children().stream().filter(it -> it.nameIs("div") && it.hasText()).toList();
    int headline = -1;
    for (int i = 0; i < lines.size(); i++) {
      Element line = lines.get(i);
      if (line.id().equals("hd") || line.selectFirst("[class*=Headline]") != null) {
        headline = i;
        article.set(Field.SECTION, i == 0 ? "" : lines.get(0).text());
        article.set(Field.TITLE, line.text());
      } else if (line.hasClass("author")) {
        article.set(Field.AUTHORS, line.text());
      } else if (i > 0
          && (ExportedArticle.WORD_COUNT.matcher(lines.get(i - 1).text()).matches()
              ? i > headline + 1 && line.text().matches(".*\\d{4}.*")
              : headline >= 0 && DateParser.isOnlyADate(line.text()))) {
        List<String> rest =
            new ArrayList<>(
                lines.subList(i + 1, lines.size()).stream().map(Element::text).toList());
        boolean timed = !rest.isEmpty() && DateParser.isTimeOfDay(rest.get(0));
        article.set(Field.PUBLISHED, line.text() + (timed ? " " + rest.remove(0) : ""));
        article.set(Field.SOURCE, rest.isEmpty() ? "" : rest.get(0));
        return;
      }
    }
  }

  private static void readCodes(Element root, ExportedArticle article) {
    Map<String, String> values = new HashMap<>();
    for (Element code : root.select("td.index")) {
      Element value = code.nextElementSibling();
      if (value != null) {
        values.putIfAbsent(Cells.tidy(code.text()), value.text());
      }
    }
    CODES.forEach((code, field) -> article.set(field, values.getOrDefault(code, "")));
    article.set(
        Field.PUBLISHED, values.getOrDefault("PD", "") + " " + values.getOrDefault("ET", ""));
  }
}
