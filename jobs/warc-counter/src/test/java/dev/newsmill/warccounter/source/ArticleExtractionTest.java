package dev.newsmill.warccounter.source;

import static dev.newsmill.warccounter.source.ArticleExtraction.extractArticle;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArticleExtractionTest {
  private final SparkSession spark = LocalSpark.session().newSession();

  private List<Row> extract(DataType type, Object... pages) {
    return spark
        .createDataFrame(
            Stream.of(pages).map(page -> RowFactory.create(page)).toList(),
            new StructType().add("html", type))
        .select(extractArticle(col("html"), lit(null)))
        .collectAsList()
        .stream()
        .map(row -> row.getStruct(0))
        .toList();
  }

  @Test
  void givesTheSameArticleAsTheDataSource(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("a.warc"), Warcs.page("http://a.example/f", WarcDataSourceTest.STORY));
    Row both =
        spark
            .read()
            .format("warc")
            .load(folder.toString())
            .select(col("article"), extractArticle(col("html"), col("url")))
            .first();
    Row extracted = both.getStruct(1);
    assertThat(extracted.<String>getAs("body")).startsWith("The ferry went back");
    for (String field : List.of("title", "published", "authors", "body", "language", "kind")) {
      assertThat(extracted.<Object>getAs(field))
          .as(field)
          .isNotNull()
          .isEqualTo(both.getStruct(0).getAs(field));
    }
  }

  @Test
  void aCharsetLabelCountsForBytesAndNotForStrings() {
    String html = "<meta charset=windows-1251><title>Паром вернулся</title><p>Паром снова ходит.";
    assertThat(extract(DataTypes.StringType, html).get(0).getString(0)).isEqualTo("Паром вернулся");
    Object bytes = html.getBytes(Charset.forName("windows-1251"));
    assertThat(extract(DataTypes.BinaryType, bytes).get(0).getString(0))
        .isEqualTo("Паром вернулся");
  }

  @Test
  void nullGivesNullAndAHugePageAnError() {
    List<Row> found =
        extract(DataTypes.StringType, null, "<br>".repeat(500_001), "x".repeat(17 << 20), "");
    assertThat(found.get(0)).isNull();
    assertThat(found.subList(1, 4))
        .extracting(row -> row.getAs("kind") + ": " + row.getAs("error"))
        .containsExactly(
            "null: the page needs Jsoup, and has more than 500000 tags",
            "null: the page is larger than 16777216 bytes (warc-counter.max-page-size)",
            "other: null");
  }

  @Test
  void aColumnOfNumbersIsRefused() {
    assertThatThrownBy(() -> extract(DataTypes.IntegerType, 1))
        .hasStackTraceContaining("Give a string or binary column");
  }
}
