package dev.newsmill.launcher;

import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The settings of a command line: conf/, then its own options, then those for spark-submit. */
final class SettingsReader {
  private static final List<String> SETTING_OPTIONS = List.of("--config", "--set");

  private final Installation installation;
  private final ParseResult parsed;

  /** Each is read once, since it may be a pipe, or on HDFS. */
  private final Map<String, String> configFiles = new HashMap<>();

  SettingsReader(Installation installation, ParseResult parsed) {
    this.installation = installation;
    this.parsed = parsed;
  }

  /** What a command that is no job takes in order to have a job's settings. */
  static List<OptionSpec> options(boolean usesQueue) {
    List<OptionSpec> options = new ArrayList<>();
    ParseResult ofJobs = arguments("", List.of()).parsed();
    SETTING_OPTIONS.forEach(
        name -> options.add(ofJobs.commandSpec().findOption(name).toBuilder().build()));
    options.addAll(SubmitFlags.options(usesQueue));
    options.add(Installation.profileOption());
    return options;
  }

  /** For a command with the {@link #options}: the settings that {@code job} would have. */
  Settings read(String job) throws IOException {
    List<String> words = new ArrayList<>();
    for (String option : SETTING_OPTIONS) {
      parsed
          .matchedOptionValue(option, List.<String>of())
          .forEach(value -> words.add(option + "=" + value));
    }
    return read(job, arguments(job, words));
  }

  Settings read(String job, Arguments arguments) throws IOException {
    List<Layer> base = installation.layers(job, parsed);
    Layer passedOn = SubmitFlags.layer(parsed);
    ToolRunner tools =
        new ToolRunner(
            installation,
            new Settings(job, base).with(passedOn),
            parsed.hasMatchedOption("--verbose"));
    return arguments
        .settings(base, file -> configFiles.computeIfAbsent(file, tools::readConfig))
        .with(passedOn);
  }

  private static Arguments arguments(String job, List<String> words) {
    return new Arguments(job, "", List.of(), List.of(), words);
  }
}
