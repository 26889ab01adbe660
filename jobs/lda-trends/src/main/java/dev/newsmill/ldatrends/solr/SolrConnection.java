package dev.newsmill.ldatrends.solr;

import dev.newsmill.UserError;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrResponse;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.jspecify.annotations.Nullable;

/** A connection to one Solr node, with failover to the next. Any node takes any request. */
final class SolrConnection implements AutoCloseable {
  private static final int MAX_REASON_LENGTH = 400;

  /** What a node answers while it restarts, or a proxy before one that is down. */
  private static final Set<Integer> UNAVAILABLE = Set.of(502, 503, 504);

  private final List<String> nodes;
  private final Set<String> down;
  private final Function<String, SolrClient> clients;
  private SolrClient client;
  private int node;

  /** Tries the nodes that are {@code down} last, and keeps that set up to date. */
  SolrConnection(List<String> nodes, Set<String> down, Function<String, SolrClient> clients) {
    Set<String> last = Set.copyOf(down);
    this.nodes = nodes.stream().sorted(Comparator.comparing(last::contains)).toList();
    this.down = down;
    this.clients = clients;
    client = clients.apply(this.nodes.get(0));
  }

  /** {@code what} completes "Solr refused to". A null {@code collection} is the whole cluster. */
  <T extends SolrResponse> T send(
      SolrRequest<T> request, @Nullable String collection, String what) {
    try {
      return process(request, collection);
    } catch (SolrException e) {
      throw refusal(e, what);
    }
  }

  /** False if there is no such collection. */
  boolean sendUnlessMissing(SolrRequest<?> request, String collection) {
    try {
      process(request, collection);
      return true;
    } catch (SolrException e) {
      if (e.code() == ErrorCode.NOT_FOUND.code) {
        return false;
      }
      throw refusal(e, "search " + collection);
    }
  }

  @Override
  public void close() {
    Failable.run(client::close);
  }

  private <T extends SolrResponse> T process(SolrRequest<T> request, @Nullable String collection) {
    for (int tried = 1; ; tried++) {
      try {
        T response = request.process(client, collection);
        down.remove(nodes.get(node));
        return response;
      } catch (SolrException e) {
        if (!UNAVAILABLE.contains(e.code()) || tried == nodes.size()) {
          throw e;
        }
      } catch (SolrServerException | IOException e) {
        if (tried == nodes.size()) {
          throw unreachable(e);
        }
      }
      down.add(nodes.get(node));
      close();
      node = (node + 1) % nodes.size();
      client = clients.apply(nodes.get(node));
    }
  }

  private UserError unreachable(Exception e) {
    String where = String.join(", ", nodes);
    return new UserError(
        ExceptionUtils.indexOfType(e, TimeoutException.class) >= 0
            ? "Solr at %s did not answer in time. Check that it is well, or raise the setting solr-timeout."
                .formatted(where)
            : "Solr at %s does not answer (%s). Check the address, and that Solr is up."
                .formatted(
                    where, StringUtils.stripEnd(ExceptionUtils.getRootCauseMessage(e), ": ")),
        e);
  }

  private UserError refusal(SolrException e, String what) {
    String start = "Solr at %s refused to %s".formatted(nodes.get(node), what);
    if (e.code() == ErrorCode.UNAUTHORIZED.code || e.code() == ErrorCode.FORBIDDEN.code) {
      return new UserError(
          "%s (status %s). Check --solr-user, its rights, and the password in %s or the credential provider."
              .formatted(start, e.code(), SolrSettings.PASSWORD.variable()));
    }
    String reason =
        StringUtils.normalizeSpace(String.valueOf(e.getMessage()))
            .replaceAll("Error from server at \\S+ ", "");
    return new UserError(
        "%s (status %s): %s. %s, and run again."
            .formatted(
                start,
                e.code(),
                StringUtils.stripEnd(StringUtils.abbreviate(reason, "…", MAX_REASON_LENGTH), "."),
                e.code() == ErrorCode.BAD_REQUEST.code
                    ? "Mend that in the input, the settings or the schema"
                    : "See Solr's log"));
  }
}
