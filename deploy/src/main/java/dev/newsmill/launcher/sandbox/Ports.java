package dev.newsmill.launcher.sandbox;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;

/** The address of every port that a daemon opens. Hadoop would bind each to all interfaces. */
record Ports(Properties addresses) {
  static final String LOOPBACK = "127.0.0.1";

  private static final List<String> NAMES =
      List.of(
          "namenode",
          "namenodeWeb",
          "datanode",
          "datanodeIpc",
          "datanodeWeb",
          "resourceManager",
          "resourceManagerWeb",
          "scheduler",
          "tracker",
          "admin",
          "nodeManager",
          "nodeManagerWeb",
          "localizer",
          "zookeeper",
          "solr",
          "kdc");

  // Below the range from which systems take the ports of outgoing connections.
  private static final int LOWEST = 20_000;
  private static final int BLOCKS = 500;
  private static final int BLOCK_SIZE = 20;

  /** Free ports: as a rule the same each time for one folder, and others for another. */
  static Ports pick(Path folder) {
    int port = LOWEST + BLOCK_SIZE * Math.floorMod(folder.toString().hashCode(), BLOCKS);
    Properties addresses = new Properties();
    for (String name : NAMES) {
      while (!isFree(port)) {
        port++;
      }
      addresses.setProperty(name, LOOPBACK + ":" + port++);
    }
    return new Ports(addresses);
  }

  static Ports load(Path file) throws IOException {
    Properties addresses = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      addresses.load(in);
    }
    return new Ports(addresses);
  }

  void save(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      addresses.store(out, null);
    }
  }

  String address(String name) {
    return addresses.getProperty(name, "");
  }

  String number(String name) {
    return StringUtils.substringAfter(address(name), ':');
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException e) {
      return false;
    }
  }
}
