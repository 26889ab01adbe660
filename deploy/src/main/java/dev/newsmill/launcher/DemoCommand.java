package dev.newsmill.launcher;

import dev.newsmill.job.Console;
import dev.newsmill.settings.Arguments;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill demo}: each job that needs no network, on this machine, over the samples. */
record DemoCommand(Installation installation, Console console) {
  static final String PURPOSE = "Runs the jobs on a small, invented corpus.";

  private record Step(String job, String question, List<String> arguments) {}

  private List<Step> steps() {
    return List.of(
        new Step(
            "warc-counter",
            "How much of an invented crawl is about COVID, and how much about AI?",
            List.of(
                "--input", installation.samples().resolve("crawl.warc").toString(),
                "--terms", "covid=covid,covid-19,coronavirus,(vaccin*),(pandemic)",
                "--terms", "ai=artificial intelligence,AI,chatbot*,language model*,(algorithm*)")),
        new Step(
            "lda-trends",
            "What are the topics of 48 invented articles, and what is rising?",
            List.of(
                "--input",
                installation.samples().resolve("articles.jsonl").toString(),
                "--articles",
                "2",
                "--period",
                "month")));
  }

  int run(List<String> args) throws IOException, InterruptedException {
    CommandSpec command = CommandSpec.create().name("newsmill demo");
    command.usageMessage().description(PURPOSE, "");
    command.addOption(
        Arguments.single(
            "--output", "DIR", "Gets a folder for each job; newsmill-demo by default."));
    ParseResult parsed = Arguments.parse(command, args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    String output = parsed.matchedOptionValue("--output", "");
    String parting = "";
    for (Step step : steps()) {
      console.print(parting + "== " + step.job() + ": " + step.question() + "\n");
      parting = "\n";
      List<String> arguments = new ArrayList<>(step.arguments());
      arguments.addAll(
          List.of(
              "--profile",
              "local",
              "--output",
              (output.isEmpty() ? "newsmill-demo" : output) + "/" + step.job()));
      if (parsed.hasMatchedOption("--verbose")) {
        arguments.add("--verbose");
      }
      int status = new JobCommand(installation, console).run(step.job(), arguments);
      if (status != 0) {
        return status;
      }
    }
    return 0;
  }
}
