package dev.newsmill.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A web server on loopback that answers from a function, and keeps a log. */
public final class Site implements AutoCloseable {
  /** A request, and when it came. */
  public record Hit(String url, long nanos, Request request) {
    public String path() {
      return StringUtils.substringBefore(url, '?');
    }

    /** Empty if it is absent. */
    public String parameter(String name) {
      return Stream.of(StringUtils.split(StringUtils.substringAfter(url, '?'), '&'))
          .filter(pair -> pair.startsWith(name + "="))
          .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
          .findFirst()
          .orElse("");
    }

    public int number(String name, int otherwise) {
      return parameter(name).isEmpty() ? otherwise : Integer.parseInt(parameter(name));
    }
  }

  /** Gives null for what it does not know. */
  public interface Handler {
    ResponseDefinitionBuilder answer(Hit hit);
  }

  private final List<Hit> hits = Collections.synchronizedList(new ArrayList<>());
  private final Deque<Handler> handlers = new ConcurrentLinkedDeque<>();
  private final WireMockServer server;

  public Site() {
    server =
        new WireMockServer(
            WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .containerThreads(60)
                .http2PlainDisabled(true)
                .disableRequestJournal()
                .templatingEnabled(false)
                .extensions(new Dispatcher()));
    server.start();
    server.stubFor(WireMock.any(WireMock.anyUrl()).willReturn(ok()));
  }

  public static ResponseDefinitionBuilder html(String page) {
    return ok(page).withHeader("Content-Type", "text/html; charset=utf-8");
  }

  /** Puts a handler before all earlier ones. */
  public Site serve(Handler handler) {
    handlers.addFirst(handler);
    return this;
  }

  /** Answers for a path, or a path with its query: in turn, and then with the last answer. */
  public Site serve(String url, ResponseDefinitionBuilder... answers) {
    AtomicInteger asked = new AtomicInteger();
    return serve(
        hit ->
            hit.url().equals(url) || hit.path().equals(url)
                ? answers[Math.min(asked.getAndIncrement(), answers.length - 1)]
                : null);
  }

  /** Takes back the latest handler. */
  public void mend() {
    handlers.removeFirst();
  }

  public String host() {
    return "127.0.0.1:" + server.port();
  }

  public String url() {
    return "http://" + host();
  }

  public List<Hit> hits() {
    return List.copyOf(hits);
  }

  /** The requests whose URL holds some text. */
  public List<String> asked(String part) {
    return hits().stream().map(Hit::url).filter(url -> url.contains(part)).toList();
  }

  public Duration shortestGap() {
    long[] times = hits().stream().mapToLong(Hit::nanos).sorted().toArray();
    return Duration.ofNanos(
        IntStream.range(1, times.length)
            .mapToLong(i -> times[i] - times[i - 1])
            .min()
            .orElseThrow());
  }

  public void forget() {
    hits.clear();
  }

  @Override
  public void close() {
    server.stop();
  }

  private final class Dispatcher implements ResponseDefinitionTransformerV2 {
    @Override
    public ResponseDefinition transform(ServeEvent event) {
      Hit hit = new Hit(event.getRequest().getUrl(), System.nanoTime(), event.getRequest());
      hits.add(hit);
      return handlers.stream()
          .map(handler -> handler.answer(hit))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(notFound())
          .build();
    }

    @Override
    public String getName() {
      return "site";
    }
  }
}
