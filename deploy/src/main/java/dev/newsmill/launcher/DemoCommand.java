package dev.newsmill.launcher;

import dev.newsmill.Build;
import dev.newsmill.job.Console;
import dev.newsmill.job.DemoStep;
import dev.newsmill.settings.Arguments;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill demo}: the jobs' own steps on the samples, in the parent pom's order. */
record DemoCommand(Installation installation, Console console) {
  static final String PURPOSE = "Runs the jobs on a small, invented corpus.";

  private static final String DEFAULT_OUTPUT = "newsmill-demo";

  int run(List<String> args) throws IOException, InterruptedException {
    CommandSpec command = CommandSpec.create().name("newsmill demo");
    command.usageMessage().description(PURPOSE, "");
    command.addOption(
        Arguments.single(
            "--output", "DIR", "Gets a folder for each job; " + DEFAULT_OUTPUT + " by default."));
    ParseResult parsed = Arguments.parse(command, args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    String named = parsed.matchedOptionValue("--output", "");
    String output = named.isEmpty() ? DEFAULT_OUTPUT : named;
    String separator = "";
    for (String job : Build.jobs()) {
      for (DemoStep step :
          installation.loadJob(job).demo(installation.samples().toString(), output)) {
        console.print(separator + "== " + job + ": " + step.question() + "\n");
        separator = "\n";
        List<String> arguments = new ArrayList<>(step.arguments());
        arguments.addAll(List.of("--profile", "local", "--output", output + "/" + step.folder()));
        if (parsed.hasMatchedOption("--verbose")) {
          arguments.add("--verbose");
        }
        int status = new JobCommand(installation, console).run(job, arguments);
        if (status != 0) {
          return status;
        }
      }
    }
    return 0;
  }
}
