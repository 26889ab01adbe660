package dev.newsmill.warccounter;

import dev.newsmill.Json;
import dev.newsmill.testing.Warcs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A crawl in Common Crawl's layout: WARC files, their listing, and the sorted index. */
final class TestCrawl {
  /** A line of the index. */
  record IndexEntry(String key, String timestamp, Map<String, String> fields) {
    String cdxj() {
      return key + " " + timestamp + " " + Json.of(fields);
    }

    String get(String field) {
      return fields.get(field);
    }
  }

  private static final int BLOCKS_PER_CDX_FILE = 7;

  final List<IndexEntry> captures = new ArrayList<>();

  private final String id;
  private final Map<String, ByteArrayOutputStream> warcs = new TreeMap<>();

  TestCrawl(String id) {
    this.id = id;
  }

  String warc(int file) {
    return path("warc", file);
  }

  IndexEntry page(int file, String url, String date, String html) {
    return add(warc(file), url, date, 200, "text/html", "text/html", html);
  }

  String path(String subset, int file) {
    return "crawl-data/%s/segments/1.0/%s/%05d.warc.gz".formatted(id, subset, file);
  }

  /** {@code sent} is the Content-Type, and null for none. */
  IndexEntry add(
      String path, String url, String date, int status, String sent, String detected, String body) {
    ByteArrayOutputStream warc = warcs.computeIfAbsent(path, key -> new ByteArrayOutputStream());
    String header = sent == null ? "Server: x" : "Content-Type: " + sent;
    byte[] record = Warcs.gzip(Warcs.response(url, date, status + " X", header, Warcs.bytes(body)));
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("url", url);
    fields.put("mime", sent == null ? "unk" : sent.split(";", -1)[0]);
    fields.put("mime-detected", detected);
    fields.put("status", Integer.toString(status));
    fields.put("length", Integer.toString(record.length));
    fields.put("offset", Integer.toString(warc.size()));
    fields.put("filename", path);
    warc.writeBytes(record);
    IndexEntry capture = new IndexEntry(surt(url), date.replaceAll("\\D", ""), fields);
    captures.add(capture);
    return capture;
  }

  private static String surt(String url) {
    URI parts = URI.create(url.toLowerCase(Locale.ROOT));
    List<String> labels =
        new ArrayList<>(List.of(parts.getHost().replaceFirst("^www\\d*\\.", "").split("\\.", -1)));
    Collections.reverse(labels);
    String port = parts.getPort() < 0 ? "" : ":" + parts.getPort();
    return String.join(",", labels) + port + ")" + parts.getRawPath();
  }

  /** By their paths, which begin with a slash. */
  Map<String, byte[]> files(int linesPerBlock) {
    Map<String, byte[]> files = new TreeMap<>();
    warcs.forEach((path, warc) -> files.put("/" + path, warc.toByteArray()));
    String listing =
        warcs.keySet().stream()
            .filter(path -> path.contains("/warc/"))
            .collect(Collectors.joining("\n", "", "\n"));
    files.put("/crawl-data/" + id + "/warc.paths.gz", Warcs.gzip(Warcs.bytes(listing)));

    String indexes = "/cc-index/collections/" + id + "/indexes/";
    List<String> lines = captures.stream().map(IndexEntry::cdxj).sorted().toList();
    StringBuilder cluster = new StringBuilder();
    for (int first = 0, number = 0; first < lines.size(); first += linesPerBlock, number++) {
      List<String> block = lines.subList(first, Math.min(lines.size(), first + linesPerBlock));
      byte[] packed = Warcs.gzip(Warcs.bytes(String.join("\n", block) + "\n"));
      String cdx = "cdx-%05d.gz".formatted(number / BLOCKS_PER_CDX_FILE);
      int offset = files.merge(indexes + cdx, packed, Warcs::join).length - packed.length;
      String opening = block.get(0).substring(0, block.get(0).indexOf(" {"));
      cluster.append("%s\t%s\t%s\t%s\t%s\n".formatted(opening, cdx, offset, packed.length, number));
    }
    files.put(indexes + "cluster.idx", Warcs.bytes(cluster.toString()));
    return files;
  }

  static Path write(Map<String, byte[]> files, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey().substring(1));
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }
}
