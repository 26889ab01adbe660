package dev.newsmill.warccounter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A web server on loopback, on bare sockets so that it can break a reply at any byte. */
final class FlakyServer implements Closeable {
  enum Fault {
    NONE,
    SLOW_DOWN,
    TOO_MANY,
    ORIGIN_DOWN,
    CUT,
    RESET,
    STALL,
    NO_RANGES,
    CHANGED,
    REDIRECT,
    FORBIDDEN,
    LOGIN_PAGE,
    HANG_UP_AFTER
  }

  record Request(String path, int offset, long nanos) {}

  private static final Set<Fault> BREAKS = Set.of(Fault.CUT, Fault.RESET, Fault.STALL);
  private static final int WHOLE = Integer.MAX_VALUE;

  final Map<String, byte[]> files = new ConcurrentHashMap<>();
  final List<Request> requests = new CopyOnWriteArrayList<>();
  final AtomicInteger connections = new AtomicInteger();
  final AtomicLong bodyBytes = new AtomicLong();
  final AtomicInteger maxAtOnce = new AtomicInteger();

  /** Long enough for requests to overlap if the client lets them. */
  volatile int latencyMillis = 40;

  /** What goes wrong with a request for a path, where nothing is {@link #plan planned}. */
  volatile Function<String, Fault> usually = path -> Fault.NONE;

  private final Map<String, Queue<Fault>> faults = new ConcurrentHashMap<>();
  private final AtomicInteger atOnce = new AtomicInteger();
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

  FlakyServer() throws IOException {
    new Thread(this::accept).start();
  }

  String url() {
    return "http://localhost:" + listener.getLocalPort();
  }

  /** What goes wrong with the next requests for a path. */
  void plan(String path, Fault... next) {
    faults.put(path, new ConcurrentLinkedQueue<>(List.of(next)));
  }

  List<Request> requestsFor(String path) {
    return requests.stream().filter(request -> request.path.equals(path)).toList();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        client.setTcpNoDelay(true);
        connections.incrementAndGet();
        new Thread(() -> serve(client)).start();
      }
    } catch (IOException e) {
      // The test has closed the server.
    }
  }

  private void serve(Socket client) {
    try (client) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      boolean open = true;
      while (open) {
        List<String> header = in.lines().takeWhile(line -> !line.isEmpty()).toList();
        open = !header.isEmpty() && answer(client, header);
      }
    } catch (IOException | UncheckedIOException | InterruptedException e) {
      // The client has hung up.
    }
  }

  /** Gives whether the connection stays open. */
  private boolean answer(Socket client, List<String> header)
      throws IOException, InterruptedException {
    String path = header.get(0).split(" ", -1)[1];
    Matcher range = Pattern.compile("Range: bytes=(\\d+)-(\\d*)").matcher(header.toString());
    boolean ranged = range.find();
    int offset = ranged ? Integer.parseInt(range.group(1)) : 0;
    int end = ranged && !range.group(2).isEmpty() ? Integer.parseInt(range.group(2)) + 1 : WHOLE;
    requests.add(new Request(path, offset, System.nanoTime()));
    maxAtOnce.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
    Thread.sleep(latencyMillis);
    atOnce.decrementAndGet();
    Fault planned = faults.getOrDefault(path, new ConcurrentLinkedQueue<>()).poll();
    Fault fault = planned == null ? usually.apply(path) : planned;
    boolean whole = fault == Fault.NO_RANGES;
    reply(client, path, whole ? 0 : offset, whole ? WHOLE : end, fault);
    return !BREAKS.contains(fault) && fault != Fault.HANG_UP_AFTER;
  }

  private void reply(Socket client, String path, int start, int wantedEnd, Fault fault)
      throws IOException {
    OutputStream out = client.getOutputStream();
    byte[] file = files.get(path);
    String refusal =
        switch (fault) {
          case SLOW_DOWN -> "503 Slow Down";
          case TOO_MANY -> "429 Too Many Requests\r\nRetry-After: 1";
          case ORIGIN_DOWN -> "522 Connection Timed Out";
          case REDIRECT -> "302 Found\r\nLocation: " + path;
          case FORBIDDEN -> "403 Forbidden";
          case LOGIN_PAGE -> "200 OK\r\nContent-Type: text/html";
          default ->
              file == null ? "404 Not Found" : start >= file.length ? "416 Past The End" : "";
        };
    if (!refusal.isEmpty()) {
      out.write(("HTTP/1.1 " + refusal + "\r\nContent-Length: 4\r\n\r\n<no>").getBytes(ISO_8859_1));
      return;
    }
    int end = Math.min(wantedEnd, file.length);
    String status =
        start == 0 && wantedEnd == WHOLE
            ? "200 OK"
            : "206 Partial\r\nContent-Range: bytes %s-%s/%s".formatted(start, end - 1, file.length);
    int version = fault == Fault.CHANGED ? 0 : System.identityHashCode(file);
    out.write(
        "HTTP/1.1 %s\r\nETag: \"%s\"\r\nContent-Length: %s\r\n\r\n"
            .formatted(status, version, end - start)
            .getBytes(ISO_8859_1));
    int length = (end - start) / (BREAKS.contains(fault) ? 3 : 1);
    bodyBytes.addAndGet(length);
    out.write(file, start, length);
    if (fault == Fault.RESET) {
      client.setSoLinger(true, 0);
    } else if (fault == Fault.STALL) {
      client.getInputStream().transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
