package dev.newsmill.similarity.library;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.store.Packer;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.similarity.store.Unpacker;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * The ids, titles, dates, URLs and sections of a block. The ids come first, and can be read alone.
 */
public final class Headings {
  private final Strings ids;
  private final Strings titles;
  private final Strings times;
  private final Strings urls;
  private final Strings sections;

  Headings(Unpacker in) {
    ids = new Strings(in);
    titles = new Strings(in);
    times = new Strings(in);
    urls = new Strings(in);
    sections = new Strings(in);
  }

  static void write(List<Article> articles, Packer out) {
    Strings.write(articles, Article::id, out);
    Strings.write(articles, Article::title, out);
    Strings.write(articles, article -> Objects.toString(article.published(), ""), out);
    Strings.write(articles, Article::url, out);
    Strings.write(articles, Article::section, out);
  }

  public Heading get(int row) {
    String time = times.get(row);
    return new Heading(
        ids.get(row),
        titles.getOrNull(row),
        time.isEmpty() ? null : Instant.parse(time),
        urls.getOrNull(row),
        sections.getOrNull(row));
  }

  /** Empty if there is none. */
  @Internal
  public String title(int row) {
    return titles.get(row);
  }
}
