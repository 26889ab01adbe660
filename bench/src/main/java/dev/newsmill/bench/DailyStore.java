package dev.newsmill.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.store.ArticleStore;
import dev.newsmill.collect.store.StoreSettings;
import dev.newsmill.files.Storage;
import dev.newsmill.http.WebUrls;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.table.TableFormat;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.fs.Path;

/**
 * Fills a collector's store as daily runs do, merges included. An article is the first half of one
 * real article and the second half of another of its section, and depends only on its day.
 */
public final class DailyStore {
  private static final int ARTICLES_A_DAY = 100;
  private static final StoreSettings SETTINGS =
      new StoreSettings(TableFormat.PARQUET, Integer.MAX_VALUE, 64 << 20, Duration.ZERO);

  private final List<Article> sources = new ArrayList<>();
  private final Map<String, List<Article>> sections;

  private DailyStore(String corpus) throws IOException {
    try (InputStream in = new GZIPInputStream(new FileInputStream(corpus))) {
      Json.MAPPER
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(in)
          .forEachRemaining(row -> sources.add(Article.of(row)));
    }
    sections = sources.stream().collect(Collectors.groupingBy(it -> String.valueOf(it.section())));
  }

  /** Takes a corpus in gzipped JSON Lines, the store, its first day, and the day after its last. */
  public static void main(String[] args) throws IOException {
    DailyStore news = new DailyStore(args[0]);
    Storage storage = Storage.ofThisProcess(true);
    Path folder = storage.resolve(args[1]);
    try (GrowingFolder output =
        GrowingFolder.open(
            storage.of(folder), folder, "fbi-crawler", Duration.ofMinutes(1), note -> {})) {
      output.claim(Article.TABLE);
      ArticleStore store = ArticleStore.open(output, SETTINGS, none -> List.of());
      for (LocalDate day : LocalDate.parse(args[2]).datesUntil(LocalDate.parse(args[3])).toList()) {
        store.add(news.on(day));
        store.tidy();
      }
      System.out.println(Json.of(store.tidy().articles()));
    }
  }

  /** The newest first, as in a listing. */
  private List<Article> on(LocalDate day) {
    SplittableRandom random = new SplittableRandom(day.toEpochDay());
    Instant end = day.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
    List<Article> articles = new ArrayList<>();
    for (int number = 1; number <= ARTICLES_A_DAY; number++) {
      Article first = sources.get(random.nextInt(sources.size()));
      List<Article> section = sections.getOrDefault(String.valueOf(first.section()), sources);
      String opening = String.valueOf(first.body());
      String ending = String.valueOf(section.get(random.nextInt(section.size())).body());
      String url = "https://news.example/" + day + "/" + number;
      articles.add(
          new Article(
              WebUrls.id(url),
              "fbi",
              url,
              first.title(),
              end.minus(Duration.ofDays(1).dividedBy(ARTICLES_A_DAY).multipliedBy(number)),
              first.section(),
              List.of(),
              null,
              opening.substring(0, middle(opening)) + ending.substring(middle(ending)),
              "en",
              end));
    }
    return articles;
  }

  private static int middle(String text) {
    return Math.max(0, text.indexOf(' ', text.length() / 2));
  }
}
