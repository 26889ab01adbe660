package dev.newsmill.output;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a lock file, which says who holds it: {@code lock_HOST_SPACE_PID_RANDOM}. */
final class LockName {
  private static final Pattern FORM = Pattern.compile("lock_([^_]*)_(\\d*)_(\\d{1,18})_.+");
  private static final String HOST = host();
  private static final String PROCESS_SPACE = processSpace();

  private LockName() {}

  static String forThisProcess() {
    return forProcess(ProcessHandle.current().pid());
  }

  static String forProcess(long pid) {
    return "lock_" + HOST + "_" + PROCESS_SPACE + "_" + pid + "_" + UUID.randomUUID();
  }

  static boolean matches(String name) {
    return FORM.matcher(name).matches();
  }

  static String owner(String name) {
    return FORM.matcher(name).replaceFirst("process $3 on $1");
  }

  /** Spares a rerun after kill -9 the wait for the lock to expire. */
  static boolean isDeadOnThisMachine(String name) {
    Matcher parts = FORM.matcher(name);
    return parts.matches()
        && !HOST.isEmpty()
        && parts.group(1).equals(HOST)
        && parts.group(2).equals(PROCESS_SPACE)
        && ProcessHandle.of(Long.parseLong(parts.group(3))).isEmpty();
  }

  private static String host() {
    try {
      return InetAddress.getLocalHost().getHostName().replaceAll("[^A-Za-z0-9.-]", "-");
    } catch (IOException e) {
      return "";
    }
  }

  // Containers can share a host name and still not see each other's processes.
  private static String processSpace() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString().replaceAll("\\D", "");
    } catch (IOException e) {
      return "";
    }
  }
}
