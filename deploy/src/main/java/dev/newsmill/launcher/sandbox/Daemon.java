package dev.newsmill.launcher.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** One of the sandbox's processes, known by its id and by a token on its command line. */
record Daemon(String name, String mainClass, Path folder) {
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(15);
  private static final int POLL_MILLIS = 100;

  Path log() {
    return folder.resolve("logs/" + name + ".log");
  }

  private Path pidFile() {
    return folder.resolve(name + ".pid");
  }

  /** Starts a {@code java} command so that it outlives the launcher and its terminal. */
  void start(ProcessBuilder java) throws IOException {
    String token = "-Dnewsmill.daemon=" + UUID.randomUUID();
    java.command().add(1, token);
    java.command()
        .add(0, Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup");
    Process process =
        java.directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    Files.writeString(pidFile(), process.pid() + " " + token + "\n");
  }

  /** The process, unless it has ended: its id may belong to another one by now. */
  Optional<ProcessHandle> process() throws IOException {
    if (!Files.exists(pidFile())) {
      return Optional.empty();
    }
    String saved = Files.readString(pidFile()).strip();
    String token = StringUtils.substringAfter(saved, " ");
    return ProcessHandle.of(NumberUtils.toLong(StringUtils.substringBefore(saved, " "), -1))
        .filter(
            process -> !token.isEmpty() && process.info().commandLine().orElse("").contains(token));
  }

  /** The process and those that it started, such as containers. */
  List<ProcessHandle> processTree() throws IOException {
    return process().stream().flatMap(p -> Stream.concat(p.descendants(), Stream.of(p))).toList();
  }

  void deletePidFile() throws IOException {
    Files.deleteIfExists(pidFile());
  }

  /** Asks them to end, and forces those that do not. */
  static void end(List<ProcessHandle> processes) throws InterruptedException {
    processes.forEach(ProcessHandle::destroy);
    awaitEnd(processes);
    processes.forEach(ProcessHandle::destroyForcibly);
    awaitEnd(processes);
  }

  // A process that has ended but was not yet reaped counts as alive, but has no command.
  private static void awaitEnd(List<ProcessHandle> processes) throws InterruptedException {
    Instant deadline = Instant.now().plus(STOP_TIMEOUT);
    while (Instant.now().isBefore(deadline)
        && processes.stream().anyMatch(p -> p.isAlive() && p.info().command().isPresent())) {
      Thread.sleep(POLL_MILLIS);
    }
  }
}
