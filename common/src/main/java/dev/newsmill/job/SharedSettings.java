package dev.newsmill.job;

import dev.newsmill.UserError;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.table.TableFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** The settings that all jobs have. */
public record SharedSettings(
    List<String> inputs,
    String output,
    DateRange dates,
    TableFormat format,
    long seed,
    boolean localPaths,
    Duration lockTimeout) {
  private static final List<Flag> PLACES =
      List.of(
          new Flag("input", "PATH", "A file, folder or glob, at any Hadoop URI."),
          new Flag("output", "DIR", "The folder for the results. A rerun replaces it."));
  private static final List<Flag> GROWING_PLACE =
      List.of(new Flag("output", "DIR", "The folder for the articles. A rerun adds to it."));
  private static final List<Flag> OTHERS =
      List.of(
          new Flag("from", "DATE", "The first day to include, in UTC, as 2026-03-02."),
          new Flag("until", "DATE", "The first day to leave out."),
          new Flag("format", "FORMAT", "For large tables: parquet (the default), json or csv."),
          new Flag("seed", "N", "Fixes every random choice."));

  /** Parses a job's command line, with {@code extra} options that the caller acts on. */
  public static Arguments parse(Job<?> job, List<OptionSpec> extra, List<String> args) {
    List<Flag> flags = new ArrayList<>(job.grows() ? GROWING_PLACE : PLACES);
    flags.addAll(job.flags());
    flags.addAll(OTHERS);
    return new Arguments(job.name(), job.purpose(), flags, extra, args);
  }

  public static SharedSettings read(Settings settings) {
    return new SharedSettings(
        settings.texts("input"),
        settings
            .text("output")
            .orElseThrow(() -> new UserError("No output was named. Add --output DIR.")),
        DateRange.read(settings),
        settings.choice("format", TableFormat.class),
        settings.number("seed"),
        settings.isOn("local-paths"),
        settings.duration("lock-timeout"));
  }
}
