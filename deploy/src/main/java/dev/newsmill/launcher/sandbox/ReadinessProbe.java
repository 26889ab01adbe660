package dev.newsmill.launcher.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.net.URLConnection;
import java.util.regex.Pattern;

/** Asks the daemons whether the cluster can take work. */
record ReadinessProbe(Ports ports) {
  private static final int TIMEOUT_MILLIS = 5000;

  boolean isReady() {
    return reports("namenodeWeb", "NameNode,name=FSNamesystemState", "NumLiveDataNodes", "1")
        && reports("namenodeWeb", "NameNode,name=FSNamesystemState", "FSState", "\"Operational\"")
        && reports(
            "resourceManagerWeb", "ResourceManager,name=ClusterMetrics", "NumActiveNMs", "1");
  }

  // Solr gives its public key to anyone, once it has started.
  boolean isSolrReady() {
    return page("solr", "/solr/admin/info/key").contains("\"key\"");
  }

  boolean isKdcReady() {
    int port = Integer.parseInt(ports.number("kdc"));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  private boolean reports(String port, String bean, String attribute, String value) {
    return Pattern.compile(attribute + "\"\\s*:\\s*" + value)
        .matcher(page(port, "/jmx?get=Hadoop:service=%s::%s".formatted(bean, attribute)))
        .find();
  }

  /** Empty if there is no answer. */
  private String page(String port, String path) {
    try {
      URLConnection connection =
          URI.create("http://" + ports.address(port) + path).toURL().openConnection(Proxy.NO_PROXY);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream in = connection.getInputStream()) {
        return new String(in.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      return "";
    }
  }
}
