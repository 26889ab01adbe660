package dev.newsmill.job;

import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** Ends a driver whose launcher was killed outright, and so could not end it. */
public final class LauncherWatch {
  /** Only a driver on the launcher's own machine inherits this variable. */
  public static final String PID_VARIABLE = "NEWSMILL_LAUNCHER_PID";

  private static final int KILLED = 137;
  private static final int POLL_MILLIS = 200;

  private LauncherWatch() {}

  static void start() {
    Optional.ofNullable(System.getenv(PID_VARIABLE))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
        .ifPresent(LauncherWatch::watch);
  }

  private static void watch(ProcessHandle launcher) {
    TimerTask check =
        new TimerTask() {
          @Override
          public void run() {
            if (!launcher.isAlive()) {
              Runtime.getRuntime().halt(KILLED);
            }
          }
        };
    new Timer("newsmill-launcher-watch", true).schedule(check, 0, POLL_MILLIS);
  }
}
