package dev.newsmill.ldatrends.solr;

import dev.newsmill.UserError;
import dev.newsmill.job.Credential;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * Where Solr is, and how to use it. Loading this needs no SolrJ.
 *
 * @param urls empty if ZooKeeper is to be asked for them
 * @param zookeeper empty if there are {@code urls}
 * @param user empty if there is to be no authentication
 */
public record SolrSettings(
    List<String> urls,
    String zookeeper,
    String collection,
    String user,
    String schemaFile,
    String configFile,
    int shards,
    int replicas,
    int batchSize,
    Duration timeout)
    implements Serializable {
  public static final Credential PASSWORD = new Credential("SOLR_PASSWORD", "solr-password");

  public static final Map<String, String> FILES_IN_CONF =
      Map.of("solr-schema", "solr/schema.xml", "solr-config", "solr/solrconfig.xml");

  public static final List<Flag> FLAGS =
      List.of(
          new Flag("zookeeper", "HOSTS", "Solr's ZooKeeper, as in zk1:2181,zk2:2181/solr."),
          new Flag(
              "solr",
              "URL",
              "A node of Solr, as in http://host:8983/solr, in place of --zookeeper."),
          new Flag("collection", "NAME", "The articles in Solr, whose topics go to NAME_topic."),
          new Flag(
              "solr-user",
              "NAME",
              "For basic authentication, with SOLR_PASSWORD or solr-password in a credential provider."),
          new Flag(
              "solr-schema",
              Flag.SIDE_FILE,
              "For a new collection; conf/" + FILES_IN_CONF.get("solr-schema") + " by default."),
          new Flag(
              "solr-config",
              Flag.SIDE_FILE,
              "For a new collection; conf/" + FILES_IN_CONF.get("solr-config") + " by default."));

  private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:]+])(?::\\d{1,5})?";

  public static SolrSettings read(Settings settings) {
    List<String> urls = settings.texts("solr");
    if (urls.stream().anyMatch(url -> url.contains("@"))) {
      throw new UserError(
          "Cannot use a --solr with a user or password in it. Give --solr-user, and put the password in %s."
              .formatted(PASSWORD.variable()));
    }
    settings.require(
        urls.stream().allMatch(url -> url.matches("https?://" + HOST + "[\\w./-]*")),
        "solr",
        "Write it as http://host:8983/solr.");
    return new SolrSettings(
        urls.stream().map(SolrSettings::withPath).toList(),
        urls.isEmpty() ? zookeeper(settings) : "",
        matching(
            settings,
            "collection",
            "\\w[\\w.-]*",
            "Use letters, digits, dots, dashes and underscores. For a folder of results, use --output."),
        settings.text("solr-user").orElse(""),
        settings.text("solr-schema").orElse(""),
        settings.text("solr-config").orElse(""),
        settings.number("solr-shards", 1, 1000),
        settings.number("solr-replicas", 1, 100),
        settings.number("solr-batch-size", 1, 100_000),
        settings.duration("solr-timeout"));
  }

  private static String zookeeper(Settings settings) {
    return matching(
        settings,
        "zookeeper",
        "%s(?:,%<s)*(?:/[\\w.-]+)*".formatted(HOST),
        "Write it as zk1:2181,zk2:2181/solr. For a URL, use --solr.");
  }

  private static String matching(Settings settings, String key, String form, String cure) {
    String value = settings.text(key).orElse("");
    settings.require(value.matches(form), key, cure);
    return value;
  }

  private static String withPath(String url) {
    String bare = StringUtils.stripEnd(url, "/");
    return bare.matches("https?://[^/]+") ? bare + "/solr" : bare;
  }
}
