package dev.newsmill.ldatrends.solr;

import dev.newsmill.UserError;
import dev.newsmill.job.JobContext;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;

/** A SolrCloud cluster's nodes and credentials, for the driver and for tasks. */
public final class SolrCloud implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Duration MAX_CONNECT_TIMEOUT = Duration.ofSeconds(10);

  private final SolrSettings settings;
  private final List<String> nodes;
  private final String password;

  /** Each try at such a node may cost a timeout. Tasks begin with what the driver knows. */
  private final Set<String> down = ConcurrentHashMap.newKeySet();

  private SolrCloud(SolrSettings settings, List<String> nodes, String password) {
    this.settings = settings;
    this.nodes = nodes;
    this.password = password;
  }

  public static SolrCloud find(SolrSettings settings, JobContext context) throws IOException {
    // With no user, a credential provider that is out of reach must not matter.
    String password = settings.user().isEmpty() ? "" : password(context);
    List<String> nodes =
        settings.urls().isEmpty()
            ? LiveNodes.of(settings.zookeeper(), connectTimeout(settings))
            : settings.urls();
    return new SolrCloud(settings, nodes, password);
  }

  private static String password(JobContext context) throws IOException {
    return context
        .secret(SolrSettings.PASSWORD)
        .orElseThrow(
            () ->
                new UserError(
                    "There is no password for --solr-user. Put it in %s, or as %s in a Hadoop credential provider."
                        .formatted(
                            SolrSettings.PASSWORD.variable(), SolrSettings.PASSWORD.alias())));
  }

  /** Whether a collection or alias has this name. Asking needs no more than the right to read. */
  public boolean has(String collection) {
    try (SolrConnection solr = connect(0)) {
      return solr.sendUnlessMissing(new QueryRequest(new SolrQuery("*:*").setRows(0)), collection);
    }
  }

  /** Makes all changes to a collection durable and visible. */
  void commit(String collection) {
    try (SolrConnection solr = connect(0)) {
      solr.send(
          new UpdateRequest().setAction(UpdateRequest.ACTION.COMMIT, true, true),
          collection,
          "commit " + collection);
    }
  }

  /** Tasks of different numbers begin with different nodes. */
  SolrConnection connect(int task) {
    List<String> order = new ArrayList<>(nodes);
    Collections.rotate(order, -task);
    return new SolrConnection(order, down, this::client);
  }

  SolrSettings settings() {
    return settings;
  }

  @Override
  public String toString() {
    return String.join(", ", nodes);
  }

  // SolrJ's client on the JDK's own HTTP hangs for minutes if a node is down when a batch is sent.
  private Http2SolrClient client(String node) {
    Http2SolrClient.Builder builder =
        new Http2SolrClient.Builder(node)
            .useHttp1_1(true)
            .withConnectionTimeout(connectTimeout(settings).toMillis(), TimeUnit.MILLISECONDS)
            .withIdleTimeout(settings.timeout().toMillis(), TimeUnit.MILLISECONDS)
            .withRequestTimeout(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
    return (settings.user().isEmpty()
            ? builder
            : builder.withBasicAuthCredentials(settings.user(), password))
        .build();
  }

  private static Duration connectTimeout(SolrSettings settings) {
    return Collections.min(List.of(settings.timeout(), MAX_CONNECT_TIMEOUT));
  }
}
