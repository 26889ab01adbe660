package dev.newsmill.testing;

import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of an analysis on a real Spark, with its large tables as CSV. */
public record JobRun(Path output, Screen screen) implements RunOutput {
  public static JobRun of(Job<?> job, Path input, Path output, String... options)
      throws IOException {
    return new JobRun(
        output, run(job, List.of("--input", input, "--format", "csv"), output, List.of(options)));
  }

  /** Runs any job or command, and gives what it printed. */
  public static Screen run(Job<?> job, List<?> opening, Path output, List<?> options)
      throws IOException {
    LocalSpark.session();
    Screen screen = new Screen();
    Harness.run(
        job,
        Stream.of(opening, List.of("--output", output), options)
            .flatMap(List::stream)
            .map(Object::toString)
            .toList(),
        screen.log());
    return screen;
  }
}
