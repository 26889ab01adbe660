package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The addresses on which processes listen for TCP, or take UDP from anyone. */
final class Sockets {
  /** The tables under /proc/net, with the state of a socket that listens or is not connected. */
  private static final Map<String, String> WAITING =
      Map.of("tcp", "0A", "tcp6", "0A", "udp", "07", "udp6", "07");

  private Sockets() {}

  static List<String> listening(List<ProcessHandle> processes) throws IOException {
    return Files.exists(Path.of("/proc/net/tcp")) ? byProc(processes) : byLsof(processes);
  }

  private static List<String> byProc(List<ProcessHandle> processes) throws IOException {
    Set<String> open = new HashSet<>();
    for (ProcessHandle process : processes) {
      try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
        descriptors.forEach(descriptor -> open.add(target(descriptor)));
      } catch (IOException | UncheckedIOException e) {
        // The process has ended meanwhile.
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Map.Entry<String, String> waiting : WAITING.entrySet()) {
      Path table = Path.of("/proc/net", waiting.getKey());
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+", -1);
        if (fields[3].equals(waiting.getValue()) && open.contains("socket:[" + fields[9] + "]")) {
          String[] address = fields[1].split(":", -1);
          String host = address[0].replaceFirst("^(0{16}FFFF0000)?0100007F$", "127.0.0.1");
          addresses.add(host + ":" + Integer.parseInt(address[1], 16));
        }
      }
    }
    return addresses;
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException e) {
      return "closed";
    }
  }

  private static List<String> byLsof(List<ProcessHandle> processes) throws IOException {
    String ids =
        processes.stream()
            .map(process -> Long.toString(process.pid()))
            .collect(Collectors.joining(","));
    Process lsof =
        new ProcessBuilder(
                Needs.program("lsof").toString(), "-nPa", "-Fn", "-iTCP", "-sTCP:LISTEN", "-p", ids)
            .start();
    return new String(lsof.getInputStream().readAllBytes(), UTF_8)
        .lines()
        .filter(line -> line.startsWith("n"))
        .map(line -> line.substring(1))
        .toList();
  }
}
