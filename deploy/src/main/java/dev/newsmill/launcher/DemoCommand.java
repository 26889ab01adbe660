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

  private record Step(String job, String folder, String question, List<String> arguments) {
    Step(String job, String question, List<String> arguments) {
      this(job, job, question, arguments);
    }
  }

  private List<Step> steps(String output) {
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
                "month")),
        new Step(
            "similarity",
            "Which of them are copies, which are alike, and how do those on a chatbot compare?",
            List.of(
                "--input",
                installation.samples().resolve("articles.jsonl").toString(),
                "--query",
                "chatbot*")),
        new Step(
            "entity-graph",
            "wiki-index",
            "What is in the dumps of an invented wiki?",
            List.of("index", "--dumps", installation.samples().resolve("wiki").toString())),
        new Step(
            "entity-graph",
            "Who and what do the articles name, and how does that wiki link them?",
            List.of(
                "graph",
                "--index",
                output + "/wiki-index",
                "--input",
                installation.samples().resolve("articles.jsonl").toString(),
                "--hops",
                "2")));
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
    String named = parsed.matchedOptionValue("--output", "");
    String output = named.isEmpty() ? "newsmill-demo" : named;
    String parting = "";
    for (Step step : steps(output)) {
      console.print(parting + "== " + step.job() + ": " + step.question() + "\n");
      parting = "\n";
      List<String> arguments = new ArrayList<>(step.arguments());
      arguments.addAll(List.of("--profile", "local", "--output", output + "/" + step.folder()));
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
