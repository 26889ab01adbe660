package dev.newsmill.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.netpreserve.jwarc.HttpResponse;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;

/** The usual method: jwarc, a Jsoup DOM for each page, and indexOf. With no terms it only reads. */
final class JwarcWithJsoup {
  private final List<String> terms;
  private final AtomicLong pages = new AtomicLong();
  private final AtomicLong occurrences = new AtomicLong();

  private JwarcWithJsoup(List<String> terms) {
    this.terms = terms;
  }

  /** The threads take equal parts of the file, which must each begin with a record. */
  static Map<String, Object> count(Path archive, List<String> terms, int threads)
      throws IOException {
    JwarcWithJsoup counter = new JwarcWithJsoup(terms);
    long part = Files.size(archive) / threads;
    IntStream.range(0, threads)
        .parallel()
        .forEach(i -> counter.read(archive, i * part, (i + 1) * part));
    return Map.of("pages", counter.pages.get(), "occurrences", List.of(counter.occurrences.get()));
  }

  private void read(Path archive, long start, long end) {
    try (WarcReader reader = new WarcReader(FileChannel.open(archive).position(start))) {
      for (WarcRecord record : reader) {
        if (reader.position() >= end) {
          break;
        }
        if (record instanceof WarcResponse response) {
          count(response.http());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void count(HttpResponse http) throws IOException {
    if (!isPage(http)) {
      return;
    }
    pages.incrementAndGet();
    if (terms.isEmpty()) {
      http.bodyDecoded().consume();
      return;
    }
    String text = text(http).toLowerCase(Locale.ROOT);
    terms.forEach(term -> occurrences.addAndGet(StringUtils.countMatches(text, term)));
  }

  static boolean isPage(HttpResponse http) {
    return http.status() == 200 && http.contentType().base().equals(MediaType.HTML);
  }

  static String text(HttpResponse http) throws IOException {
    String charset = http.contentType().parameters().get("charset");
    return Jsoup.parse(http.bodyDecoded().stream(), charset, "").body().text();
  }
}
