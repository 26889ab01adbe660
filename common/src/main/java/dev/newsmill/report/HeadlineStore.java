package dev.newsmill.report;

import dev.newsmill.Internal;
import dev.newsmill.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** The headlines that a page's clicks show, as JSON in gzip and Base64. */
@Internal
public record HeadlineStore(String data) implements Block {
  private static final double MARGIN = 0.97;

  private record Entry(String key, int rank, Block.Link link) {}

  /**
   * As many as fit. First go the lower ranks of all lists, then the URLs, and then the last lists.
   *
   * @param lists by key, each with the best first
   */
  public static HeadlineStore within(long maxBytes, Map<String, List<Block.Link>> lists) {
    List<Entry> entries = new ArrayList<>();
    lists.forEach(
        (key, links) -> {
          for (int rank = 0; rank < links.size(); rank++) {
            entries.add(new Entry(key, rank, links.get(rank)));
          }
        });
    entries.sort(Comparator.comparingInt(Entry::rank));
    int firsts = (int) entries.stream().filter(it -> it.rank() == 0).count();
    return fit(entries, firsts, true, maxBytes)
        .or(() -> fit(entries, 0, false, maxBytes))
        .orElseGet(() -> new HeadlineStore(pack(List.of(), false)));
  }

  private static Optional<HeadlineStore> fit(
      List<Entry> entries, int least, boolean withUrls, long maxBytes) {
    for (int size = entries.size(); ; ) {
      String data = pack(entries.subList(0, size), withUrls);
      if (data.length() <= maxBytes) {
        return Optional.of(new HeadlineStore(data));
      }
      if (size == least) {
        return Optional.empty();
      }
      size = (int) Math.max(least, MARGIN * size * maxBytes / data.length());
    }
  }

  private static String pack(List<Entry> entries, boolean withUrls) {
    Map<List<String>, Integer> articles = new LinkedHashMap<>();
    Map<String, List<Integer>> lists = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Block.Link link = entry.link();
      List<String> article =
          List.of(link.title(), withUrls && link.linked() ? link.url() : "", link.details());
      articles.putIfAbsent(article, articles.size());
      lists.computeIfAbsent(entry.key(), key -> new ArrayList<>()).add(articles.get(article));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Json.of(List.of(articles.keySet(), lists)).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
