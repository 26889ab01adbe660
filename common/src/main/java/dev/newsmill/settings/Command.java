package dev.newsmill.settings;

import java.util.List;

/**
 * A subcommand of a job, as in {@code entity-graph index}. It sets the job's setting {@link #KEY},
 * and narrows the options to its own.
 *
 * @param readsInput whether it takes --input, and the shared options that go with that
 */
public record Command(String name, String purpose, List<Flag> flags, boolean readsInput) {
  public static final String KEY = "command";
}
