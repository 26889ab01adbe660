package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import dev.newsmill.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * What a run stores for {@code --previous}: this manifest, and files of {@link StoredArticle}s as
 * gzipped JSON lines. In each file the stories that ended last come first, so that a reader can
 * stop where they have come to rest. It is a stored format.
 *
 * @param articlesByLastDay the articles by the last day of their story, in days since 1970
 * @param characters of all their texts
 * @param completeFrom stories that ended before this day may have been dropped
 * @param model what made the embeddings, or empty
 */
@Internal
public record StoryState(
    int format,
    List<String> files,
    Map<Integer, Long> articlesByLastDay,
    long characters,
    int completeFrom,
    String model) {
  public static final int FORMAT = 1;
  public static final String FOLDER = "story_state";
  public static final String MANIFEST = "state.json";
  public static final String EXTENSION = ".jsonl.gz";

  private static final int BUFFER = 64 << 10;

  /** Writes one file, and closes it. */
  public static void write(List<StoredArticle> articles, OutputStream file) throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(file, BUFFER) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        }) {
      Comparator<StoredArticle> byLastDay = Comparator.comparingInt(StoredArticle::last);
      for (StoredArticle article : articles.stream().sorted(byLastDay.reversed()).toList()) {
        out.write((Json.of(article.toJson()) + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** The articles of one file whose stories are alive. */
  public static List<StoredArticle> read(InputStream file, LiveStories live) throws IOException {
    List<StoredArticle> articles = new ArrayList<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(file, BUFFER), StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        StoredArticle article = StoredArticle.of(Json.MAPPER.readTree(line));
        if (article.last() < live.earliestLastDay()) {
          break;
        }
        if (live.includes(article)) {
          articles.add(article);
        }
      }
    }
    return articles;
  }

  /** About how much text {@link #read} gives of all files. */
  public long charactersOf(LiveStories live) {
    long all = 0;
    long alive = 0;
    for (Map.Entry<Integer, Long> day : articlesByLastDay.entrySet()) {
      all += day.getValue();
      alive += live.includes(day.getKey(), day.getKey()) ? day.getValue() : 0;
    }
    return characters / Math.max(1, all) * alive;
  }
}
