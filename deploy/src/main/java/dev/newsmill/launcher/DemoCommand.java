package dev.newsmill.launcher;

import dev.newsmill.Build;
import dev.newsmill.job.Console;
import dev.newsmill.job.DemoStep;
import dev.newsmill.settings.Arguments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill demo}: the jobs' own steps on the samples, in the parent pom's order. */
record DemoCommand(Installation installation, Console console) {
  static final String PURPOSE = "Runs the jobs on an invented corpus.";

  private static final String DEFAULT_OUTPUT = "newsmill-demo";

  int run(List<String> args) throws IOException, InterruptedException {
    CommandSpec command = CommandSpec.create().name("newsmill demo");
    command.usageMessage().description(PURPOSE, "");
    command.addOption(
        Arguments.single(
            "--output",
            "DIR",
            "Gets index.html and a folder for each job; " + DEFAULT_OUTPUT + " by default."));
    ParseResult parsed = Arguments.parse(command, args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    String named = parsed.matchedOptionValue("--output", "");
    String output = named.isEmpty() ? DEFAULT_OUTPUT : named;
    Optional<Path> local = localFolder(output);
    DemoIndex index = local.isPresent() ? new DemoIndex(local.get()) : null;
    for (String job : Build.jobs()) {
      for (DemoStep step :
          installation.loadJob(job).demo(shortened(installation.samples()), output)) {
        console.print("== " + job + ": " + step.question() + "\n");
        List<String> arguments = new ArrayList<>(step.arguments());
        arguments.addAll(List.of("--profile", "local", "--output", output + "/" + step.folder()));
        if (parsed.hasMatchedOption("--verbose")) {
          arguments.add("--verbose");
        }
        int status = new JobCommand(installation, console).run(job, arguments);
        if (status != 0) {
          return status;
        }
        console.print("");
        if (index != null) {
          index.add(step, commandLine(job, arguments));
        }
      }
    }
    console.print(
        index == null
            ? "Only a local --output gets an index.html."
            : "Open this page for the findings and all reports: " + index.write());
    return 0;
  }

  /** Empty for a folder on HDFS, S3 or the like, which the launcher cannot read. */
  private static Optional<Path> localFolder(String output) {
    String path = output.replaceFirst("^file:(//)?(?=/)", "");
    return path.matches("\\w[\\w+.-]*:/.*") ? Optional.empty() : Optional.of(Path.of(path));
  }

  private List<String> commandLine(String job, List<String> arguments) {
    return Stream.concat(
            Stream.of(shortened(installation.home().resolve("deploy/newsmill")), job),
            arguments.stream())
        .map(Shell::quote)
        .toList();
  }

  /** Relative if it is within the working folder, so that the commands read like the manual's. */
  private static String shortened(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path relative = here.relativize(path);
    // A shell would look for a bare name on the PATH.
    return (path.startsWith(here) && relative.getNameCount() > 1 ? relative : path).toString();
  }
}
