package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** One of Common Crawl's crawls, and the paths of its files below the base URL. */
@Internal
public record Crawl(String id) implements Serializable {
  /** Each crawl once, in the order of their names, which is that of time. */
  public static List<Crawl> parse(List<String> typed) {
    return typed.stream()
        .flatMap(ids -> List.of(ids.split(",", -1)).stream())
        .map(Crawl::id)
        .distinct()
        .sorted()
        .map(Crawl::new)
        .toList();
  }

  private static String id(String typed) {
    String id = StringUtils.stripEnd(typed.strip(), "/");
    if (!id.matches("\\w[\\w.-]*+(?:/\\w[\\w.-]*+)*+")) {
      throw new UserError(
          "\"%s\" is not the id of a crawl. Write it as in --crawl CC-MAIN-2024-22."
              .formatted(typed));
    }
    return id.matches("(?i)cc-(main|news)[-/\\d]*") ? id.toUpperCase(Locale.ROOT) : id;
  }

  public String listing() {
    return "crawl-data/" + id + "/warc.paths.gz";
  }

  public String clusterIndex() {
    return indexFile("cluster.idx");
  }

  public String indexFile(String name) {
    return "cc-index/collections/" + id + "/indexes/" + name;
  }

  public UserError notFound(String what, String location, String reason) {
    String cure =
        id.startsWith("CC-NEWS") && what.equals("index")
            ? "CC-NEWS has no index. To read all of it and keep the sites, give --input its warc.paths.gz."
            : "Check --crawl and --base-url. Ids look like CC-MAIN-2024-22, and"
                + " https://index.commoncrawl.org/collinfo.json lists them.";
    return new UserError(
        "Cannot read the %s of the crawl %s at %s: %s. %s"
            .formatted(what, id, location, reason, cure));
  }
}
