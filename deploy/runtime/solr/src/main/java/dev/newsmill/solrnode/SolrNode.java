package dev.newsmill.solrnode;

import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.slf4j.LoggerFactory;

/** One node of SolrCloud with its ZooKeeper, both on loopback. */
public final class SolrNode {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int TICK_MILLIS = 2000;
  private static final int MAX_CONNECTIONS = 200;
  private static final String SOLR_XML =
      """
      <solr>
        <solrcloud>
          <str name="zkHost">%s:%s</str>
          <str name="host">%1$s</str>
          <int name="hostPort">%3$s</int>
          <str name="hostContext">solr</str>
        </solrcloud>
        <metrics enabled="false"/>
      </solr>
      """;

  private SolrNode() {}

  /** Takes FOLDER ZOOKEEPER_PORT SOLR_PORT. */
  public static void main(String[] args) {
    try {
      start(Path.of(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    } catch (Exception e) {
      // ZooKeeper's threads would keep the process alive, and the sandbox waiting.
      LoggerFactory.getLogger(SolrNode.class).error("Solr did not start", e);
      System.exit(1);
    }
  }

  private static void start(Path folder, int zookeeperPort, int solrPort) throws Exception {
    File state = Files.createDirectories(folder.resolve("zookeeper")).toFile();
    ServerCnxnFactory.createFactory(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), zookeeperPort), MAX_CONNECTIONS)
        .startup(new ZooKeeperServer(state, state, TICK_MILLIS));

    Path home = Files.createDirectories(folder.resolve("home"));
    Files.writeString(
        home.resolve("solr.xml"), SOLR_XML.formatted(LOOPBACK, zookeeperPort, solrPort));
    System.setProperty("solr.install.dir", folder.toString());
    JettySolrRunner solr =
        new JettySolrRunner(
            home.toString(), JettyConfig.builder().setPort(solrPort).stopAtShutdown(true).build());
    solr.start();
  }
}
