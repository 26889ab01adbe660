package dev.newsmill.ldatrends.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Json;
import dev.newsmill.UserError;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.Watcher.Event.KeeperState;
import org.apache.zookeeper.ZooKeeper;

/**
 * Asks ZooKeeper for Solr's nodes, with the client that Spark ships. SolrJ's own way would bring
 * second copies of ZooKeeper and Netty into the jar.
 */
final class LiveNodes {
  private static final int SESSION_MILLIS = 15_000;

  private LiveNodes() {}

  /** Their base URLs. */
  @SuppressWarnings("try") // An interrupted close() is caught like any other interruption.
  static List<String> of(String hosts, Duration wait) throws IOException {
    CountDownLatch connected = new CountDownLatch(1);
    try (ZooKeeper zookeeper =
        new ZooKeeper(
            hosts,
            SESSION_MILLIS,
            event -> {
              if (event.getState() == KeeperState.SyncConnected) {
                connected.countDown();
              }
            })) {
      if (!connected.await(wait.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new UserError(
            "ZooKeeper at %s does not answer. Check that it is up, or name Solr with --zookeeper HOSTS or --solr URL."
                .formatted(hosts));
      }
      String scheme = scheme(zookeeper);
      List<String> urls =
          zookeeper.getChildren("/live_nodes", false).stream()
              .sorted()
              .map(node -> url(scheme, node))
              .toList();
      if (urls.isEmpty()) {
        throw new UserError(
            "ZooKeeper at %s knows of no live node of Solr. Start Solr.".formatted(hosts));
      }
      return urls;
    } catch (KeeperException e) {
      throw new UserError(
          "ZooKeeper at %s shows no Solr (%s). Add Solr's path, as in zk1:2181/solr, or use --solr URL."
              .formatted(hosts, e.code()),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while asking ZooKeeper");
    }
  }

  /** A node is named HOST:PORT_PATH, and a host may have an underscore of its own. */
  static String url(String scheme, String node) {
    int path = node.indexOf('_', node.lastIndexOf(':'));
    return scheme
        + "://"
        + node.substring(0, path)
        + "/"
        + URLDecoder.decode(node.substring(path + 1), UTF_8);
  }

  private static String scheme(ZooKeeper zookeeper)
      throws IOException, KeeperException, InterruptedException {
    String properties = "/clusterprops.json";
    byte[] json =
        zookeeper.exists(properties, false) == null
            ? null
            : zookeeper.getData(properties, false, null);
    return json == null ? "http" : Json.MAPPER.readTree(json).path("urlScheme").asText("http");
  }
}
