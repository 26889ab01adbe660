package dev.newsmill.job;

import dev.newsmill.Internal;
import dev.newsmill.settings.Command;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A command, as the {@link Harness} runs it. The launcher loads it with no Spark at hand, to give
 * help and check options at once, so only {@link #run} may lead to Spark or Hadoop.
 *
 * @param <S> the job's settings, read and checked
 */
public interface Job<S> {
  /** The command, and the job's section in the settings. */
  String name();

  /** One sentence for the help. */
  String purpose();

  /** The options beyond the shared ones. */
  List<Flag> flags();

  /** Its commands, if it has several. {@link #flags} then holds the options of all of them. */
  default List<Command> commands() {
    return List.of();
  }

  /** Further names for its options and the shared ones, by their keys. */
  default Map<String, List<String>> aliases() {
    return Map.of();
  }

  /** False where the results go elsewhere, and --output may be left out. */
  default boolean needsOutput(Settings settings) {
    return true;
  }

  /** Side files that the launcher takes from conf/ unless they are set: their paths by key. */
  default Map<String, String> filesInConf(Settings settings) {
    return Map.of();
  }

  /** Whether a rerun adds to the output, as a collector's does, or replaces it. */
  default boolean grows() {
    return false;
  }

  /** The secrets that it may ask for, which the launcher takes to a driver on the cluster. */
  default List<Credential> credentials() {
    return List.of();
  }

  /**
   * Whether {@code newsmill doctor} fails if one of the {@link #credentials} is missing.
   *
   * @param isAboutToRun whether the user asked about this job alone, and so means to run it
   */
  default boolean needsCredentials(Settings settings, boolean isAboutToRun) {
    return false;
  }

  /** The paths that it reads besides --input, for {@code newsmill doctor} to check. */
  default List<String> otherInputs(Settings settings) {
    return List.of();
  }

  /** The folders that it writes to besides --output, for {@code newsmill doctor} to check. */
  default List<String> otherOutputs(Settings settings) {
    return List.of();
  }

  /** The optional modules of deploy/ whose jars it needs beside its own, such as "onnx". */
  @Internal
  default List<String> extraJars(Settings settings) {
    return List.of();
  }

  /** Fails if a scheduler, which adds only an input, an output and dates, could not run it. */
  default void checkSchedule(Settings settings) {
    read(settings);
  }

  /** Its part of {@code newsmill demo}, given the folder of the samples and the demo's output. */
  @Internal
  default List<DemoStep> demo(String samples, String output) {
    return List.of();
  }

  /**
   * Below how many bytes of text in its input a local run ends within seconds. The launcher then
   * sets the JVM up for a quick start, and not for peak speed.
   */
  @Internal
  default long shortRunBytes(Settings settings) {
    return 0;
  }

  /** Reads and checks the settings, touching no file. */
  S read(Settings settings);

  /** Computes, and writes the tables to {@link JobContext#draft}. */
  Result run(S settings, JobContext context) throws IOException;
}
