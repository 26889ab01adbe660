package dev.newsmill.job;

import dev.newsmill.UserError;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Command;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.table.TableFormat;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The settings that all jobs have.
 *
 * @param output empty if none was named, where the job does not {@link Job#needsOutput need} one
 */
public record SharedSettings(
    List<String> inputs,
    String output,
    DateRange dates,
    TableFormat format,
    long seed,
    boolean localPaths,
    Duration lockTimeout) {
  private static final Flag OUTPUT =
      new Flag("output", "DIR", "The folder for the results. A rerun replaces it.");
  private static final List<Flag> PLACES =
      List.of(new Flag("input", "PATH", "A file, folder or glob, at any Hadoop URI."), OUTPUT);
  private static final List<Flag> GROWING_PLACE =
      List.of(new Flag("output", "DIR", "The folder for the articles. A rerun adds to it."));
  private static final List<Flag> OTHERS =
      List.of(
          new Flag("from", "DATE", "The first day to include, in UTC, as 2026-03-02."),
          new Flag("until", "DATE", "The first day to leave out."),
          new Flag("format", "FORMAT", "For large tables: parquet, json or csv."),
          new Flag("seed", "N", "Fixes every random choice."));

  /** A new name for a folder that stands in for a missing --output. */
  public static String scratchName() {
    return ".newsmill-scratch-" + UUID.randomUUID();
  }

  /** Parses a job's command line, with {@code extra} options that the caller acts on. */
  public static Arguments parse(Job<?> job, List<OptionSpec> extra, List<String> args) {
    if (job.commands().isEmpty() || args.isEmpty() || args.get(0).startsWith("-")) {
      List<Flag> flags =
          concat(job.grows() ? GROWING_PLACE : PLACES, job.flags(), OTHERS).stream()
              .map(flag -> flag.withAliases(job.aliases().getOrDefault(flag.key(), List.of())))
              .toList();
      return new Arguments(job.name(), purposeAndCommands(job), flags, extra, args);
    }
    Command command = command(job, args.get(0));
    return new Arguments(
        job.name() + " " + command.name(),
        command.purpose(),
        command.readsInput()
            ? concat(PLACES, command.flags(), OTHERS)
            : concat(List.of(OUTPUT), command.flags(), List.of()),
        extra,
        args.subList(1, args.size()));
  }

  private static Command command(Job<?> job, String word) {
    List<String> names = job.commands().stream().map(Command::name).toList();
    if (!names.contains(word)) {
      throw new UserError(
          "%s has no command %s. Use %s.".formatted(job.name(), word, String.join(" or ", names)));
    }
    return job.commands().get(names.indexOf(word));
  }

  private static String purposeAndCommands(Job<?> job) {
    StringBuilder text = new StringBuilder(job.purpose());
    for (Command command : job.commands()) {
      text.append("\n  %s %s: %s".formatted(job.name(), command.name(), command.purpose()));
    }
    return text.toString();
  }

  private static List<Flag> concat(List<Flag> places, List<Flag> own, List<Flag> others) {
    return Stream.of(places, own, others).flatMap(List::stream).toList();
  }

  public static SharedSettings read(Job<?> job, Settings settings) {
    if (settings.text("output").isEmpty() && job.needsOutput(settings)) {
      throw new UserError("No output was named. Add --output DIR.");
    }
    return new SharedSettings(
        settings.texts("input"),
        settings.text("output").orElse(""),
        DateRange.read(settings),
        settings.choice("format", TableFormat.class),
        settings.number("seed"),
        settings.isOn("local-paths"),
        settings.duration("lock-timeout"));
  }
}
