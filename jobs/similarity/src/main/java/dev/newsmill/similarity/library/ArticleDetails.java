package dev.newsmill.similarity.library;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.store.Packer;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.similarity.store.Unpacker;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a block's headings and texts lack of its articles: sources, languages, summaries, and who
 * has a body.
 */
final class ArticleDetails {
  private final Strings sources;
  private final Strings languages;
  private final Strings summaries;
  private final BitSet withBody;

  ArticleDetails(Unpacker in) {
    sources = new Strings(in);
    languages = new Strings(in);
    summaries = new Strings(in);
    withBody = BitSet.valueOf(in.longs());
  }

  static void write(List<Article> articles, Packer out) {
    Strings.write(articles, Article::source, out);
    Strings.write(articles, Article::language, out);
    Strings.write(articles, Article::summary, out);
    BitSet withBody = new BitSet();
    IntStream.range(0, articles.size())
        .filter(row -> articles.get(row).body() != null)
        .forEach(withBody::set);
    out.longs(withBody.toLongArray());
  }

  List<Article> articles(Headings headings, Strings texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(row -> article(row, headings.get(row), texts.get(row)))
        .toList();
  }

  private Article article(int row, Heading heading, String text) {
    String title = heading.title();
    String rest =
        StringUtils.stripToNull(title == null ? text : StringUtils.substring(text, title.length()));
    return new Article(
        heading.id(),
        sources.getOrNull(row),
        heading.url(),
        title,
        heading.published(),
        heading.section(),
        List.of(),
        summaries.getOrNull(row),
        withBody.get(row) ? rest : null,
        languages.getOrNull(row),
        null);
  }
}
