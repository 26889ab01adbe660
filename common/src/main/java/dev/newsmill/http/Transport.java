package dev.newsmill.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import org.apache.commons.lang3.StringUtils;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.io.HttpClientConnectionManager;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP connection pool, with automatic retries and redirects turned off. Both of the JDK's
 * clients repeat a request at once when its connection is reset, which would break a host's rate
 * limit.
 */
public final class Transport implements Closeable {
  private static final String ON_CONNECTED = "newsmill.on-connected";
  private static final int MAX_HEADERS = 500;
  private static final int MAX_HEADER_LENGTH = 64 << 10;

  private final CloseableHttpClient client;

  public Transport(Caller caller, int connections) {
    this(caller, connections, null);
  }

  /** With no {@code dns}, names are looked up as Java does. */
  Transport(Caller caller, int connections, @Nullable DnsResolver dns) {
    // At the debug level, the client would log each URL with its key.
    Configurator.setLevel("org.apache.hc.client5", Level.OFF);
    HttpClientBuilder builder =
        HttpClientBuilder.create()
            .setConnectionManager(pool(caller, connections, dns))
            .setDefaultRequestConfig(
                RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
            .setUserAgent(caller.userAgent())
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .disableCookieManagement()
            .disableContentCompression()
            .addRequestInterceptorLast(
                (request, entity, context) ->
                    ((Runnable) context.getAttribute(ON_CONNECTED)).run());
    URI proxy = caller.proxy();
    if (proxy == null) {
      builder.setRoutePlanner(new SystemDefaultRoutePlanner(ProxySelector.getDefault()));
    } else {
      useProxy(builder, proxy);
    }
    client = builder.build();
  }

  /** Takes compressed bodies, unless the request says otherwise. */
  public ClassicHttpResponse open(HttpGet request, Runnable onConnected) throws IOException {
    request.setHeader("Accept", "*/*");
    if (!request.containsHeader("Accept-Encoding")) {
      request.setHeader("Accept-Encoding", "gzip, deflate");
    }
    HttpClientContext context = HttpClientContext.create();
    context.setAttribute(ON_CONNECTED, onConnected);
    return client.executeOpen(null, request, context);
  }

  @Override
  public void close() {
    client.close(CloseMode.GRACEFUL);
  }

  private static HttpClientConnectionManager pool(
      Caller caller, int connections, @Nullable DnsResolver dns) {
    Timeout timeout = Timeout.of(caller.patience().timeout());
    Http1Config limits =
        Http1Config.custom()
            .setMaxHeaderCount(MAX_HEADERS)
            .setMaxLineLength(MAX_HEADER_LENGTH)
            .build();
    return PoolingHttpClientConnectionManagerBuilder.create()
        .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
        .setConnectionFactory(
            ManagedHttpClientConnectionFactory.builder().http1Config(limits).build())
        .setDnsResolver(dns)
        .setMaxConnPerRoute(connections)
        .setMaxConnTotal(Integer.MAX_VALUE)
        .setDefaultConnectionConfig(
            ConnectionConfig.custom()
                .setConnectTimeout(timeout)
                .setSocketTimeout(timeout)
                .setValidateAfterInactivity(TimeValue.ofMilliseconds(500))
                .build())
        .build();
  }

  private static void useProxy(HttpClientBuilder builder, URI proxy) {
    HttpHost host = new HttpHost(proxy.getHost(), proxy.getPort());
    builder.setProxy(host);
    String user = proxy.getUserInfo();
    if (user != null) {
      BasicCredentialsProvider credentials = new BasicCredentialsProvider();
      credentials.setCredentials(
          new AuthScope(host),
          new UsernamePasswordCredentials(
              StringUtils.substringBefore(user, ':'),
              StringUtils.substringAfter(user, ':').toCharArray()));
      builder.setDefaultCredentialsProvider(credentials);
    }
  }
}
