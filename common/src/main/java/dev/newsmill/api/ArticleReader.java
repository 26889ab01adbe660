package dev.newsmill.api;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.files.InputFiles;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Schema;
import dev.newsmill.spark.TableRows;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Reads news articles into a DataFrame, as the commands read their {@code --input}: from CSV,
 * Excel, JSON, Parquet, SQLite, text, HTML, feeds, Nexis and Factiva exports, archives of those, or
 * a collector's output.
 *
 * <pre>{@code
 * Dataset<Row> articles = new ArticleReader().option("date-format", "dmy").read(spark, "news/");
 * }</pre>
 *
 * <p>Its {@linkplain #option options} are {@code column}, {@code table}, {@code date-format},
 * {@code encoding}, {@code article-per-line}, {@code from}, {@code until}, {@code only-language},
 * {@code matching}, {@code match}, {@code all-kinds} and {@code split-size}. Rows that are left
 * out, and doubtful guesses, are told as {@linkplain #onWarning warnings}.
 */
public final class ArticleReader extends Operation<ArticleReader> {
  /** A reader with the default options. */
  public ArticleReader() {
    super(Schema.PREVIEW, ARTICLE_OPTIONS, List.of("table", "encoding", "article-per-line"));
  }

  /**
   * Reads the articles now, into the scratch folder. Each has its own id and some text.
   *
   * @param paths files, folders or globs, at any Hadoop URI
   * @return the columns {@code id}, {@code source}, {@code url}, {@code title}, {@code published},
   *     {@code section}, {@code authors}, {@code summary}, {@code body}, {@code language} and
   *     {@code fetched}
   * @throws UserError if a path holds no articles
   */
  public Dataset<Row> read(SparkSession spark, String... paths) {
    if (paths.length == 0) {
      throw new UserError("No input was named. Give the path of a file or folder.");
    }
    return run(
        spark,
        call -> {
          try (Corpus corpus =
              Corpus.read(
                  List.of(paths),
                  new InputFiles(call.context().storage()),
                  CorpusSettings.read(call.settings()),
                  DateRange.read(call.settings()),
                  call.context())) {
            return call.dataFrame(
                new TableRows(Article.TABLE, corpus.articles().map(Article::values)));
          }
        });
  }
}
