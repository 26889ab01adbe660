package dev.newsmill.warccounter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A web server on loopback, on bare sockets so that it can break a reply at any byte. */
final class FlakyServer implements AutoCloseable {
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
    REDIRECT
  }

  record Request(String path, int offset, long nanos) {}

  final Map<String, byte[]> files = new ConcurrentHashMap<>();
  final List<Request> requests = new CopyOnWriteArrayList<>();
  final AtomicInteger mostAtOnce = new AtomicInteger();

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
      List<String> header = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      String path = header.get(0).split(" ", -1)[1];
      int offset =
          header.stream()
              .filter(line -> line.startsWith("Range: "))
              .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D", "")))
              .sum();
      requests.add(new Request(path, offset, System.nanoTime()));
      mostAtOnce.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
      Thread.sleep(40); // Long enough for requests to overlap if the client lets them.
      atOnce.decrementAndGet();
      Fault fault = faults.getOrDefault(path, new ConcurrentLinkedQueue<>()).poll();
      reply(client, path, offset, fault == null ? Fault.NONE : fault);
    } catch (IOException | InterruptedException e) {
      // The client has hung up.
    }
  }

  private void reply(Socket client, String path, int offset, Fault fault) throws IOException {
    OutputStream out = client.getOutputStream();
    byte[] file = files.get(path);
    String refusal =
        switch (fault) {
          case SLOW_DOWN -> "503 Slow Down";
          case TOO_MANY -> "429 Too Many Requests\r\nRetry-After: 1";
          case ORIGIN_DOWN -> "522 Connection Timed Out";
          case REDIRECT -> "302 Found\r\nLocation: " + path;
          default -> file == null ? "404 Not Found" : "";
        };
    if (!refusal.isEmpty()) {
      out.write(("HTTP/1.1 " + refusal + "\r\nContent-Length: 4\r\n\r\n<no>").getBytes(ISO_8859_1));
      return;
    }
    int start = fault == Fault.NO_RANGES ? 0 : offset;
    String status =
        start == 0
            ? "200 OK"
            : "206 Partial\r\nContent-Range: bytes %s-%s/%s"
                .formatted(start, file.length - 1, file.length);
    int version = fault == Fault.CHANGED ? 0 : Arrays.hashCode(file);
    out.write(
        "HTTP/1.1 %s\r\nETag: \"%s\"\r\nContent-Length: %s\r\n\r\n"
            .formatted(status, version, file.length - start)
            .getBytes(ISO_8859_1));
    boolean breaks = fault == Fault.CUT || fault == Fault.RESET || fault == Fault.STALL;
    out.write(file, start, (file.length - start) / (breaks ? 3 : 1));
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
