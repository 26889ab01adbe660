package dev.newsmill.launcher.sandbox;

import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.launcher.Compatibility;
import dev.newsmill.launcher.Installation;
import dev.newsmill.launcher.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code newsmill sandbox}. */
public record SandboxCommand(Installation installation, Console console) {
  public static final String PURPOSE = "Runs a real HDFS and YARN on this machine, on loopback.";

  private static final String USAGE =
      """
      Usage: newsmill sandbox up [--solr] | down | env | dfs ARGS...
      %s

        up [--solr]  Start it, if asked with a SolrCloud. Its data is kept from the last time.
        down         Stop it.
        env          Print the exports that select it: eval "$(newsmill sandbox env)"
        dfs ARGS...  Hadoop's file shell on it, as in: newsmill sandbox dfs -ls /

      Its data and logs are in .sandbox beside conf/, or in NEWSMILL_SANDBOX_DIR."""
          .formatted(PURPOSE);

  public int run(List<String> args) throws IOException, InterruptedException {
    if (installation.isRelease()) {
      throw new UserError(
          "The sandbox is not in the release archive. Run it from a checkout, with Maven.");
    }
    Path folder =
        Installation.variable("NEWSMILL_SANDBOX_DIR")
            .map(Path::of)
            .orElse(installation.home().resolve(".sandbox"));
    Sandbox sandbox = new Sandbox(folder.toAbsolutePath().normalize(), installation.runtimes());
    if (!args.isEmpty() && args.get(0).equals("dfs")) {
      requireUsableJava();
      requireUp(sandbox);
      return Shell.startChild(sandbox.fileShell(args.subList(1, args.size())).inheritIO())
          .waitFor();
    }
    if (args.contains("--help") || args.contains("-h")) {
      console.print(USAGE);
      return 0;
    }
    switch (String.join(" ", args.stream().filter(arg -> !arg.equals("--verbose")).toList())) {
      case "up", "up --solr" -> up(sandbox, args.contains("--solr"));
      case "down" ->
          console.print(sandbox.stop() ? "The sandbox is down." : "The sandbox was not up.");
      case "env" -> {
        requireUp(sandbox);
        sandbox
            .environment()
            .forEach((name, value) -> console.print("export " + name + "=" + Shell.quote(value)));
      }
      default ->
          throw new UserError(
              "The sandbox takes one of up, up --solr, down, env, or dfs ARGS. See newsmill sandbox --help.");
    }
    return 0;
  }

  private void up(Sandbox sandbox, boolean withSolr) throws IOException, InterruptedException {
    requireUsableJava();
    sandbox.start(withSolr, console::note);
    Ports ports = sandbox.ports();
    console.print("The sandbox is up.");
    console.print(
        "  HDFS  hdfs://%s  web: http://%s"
            .formatted(ports.address("namenode"), ports.address("namenodeWeb")));
    console.print("  YARN  web: http://" + ports.address("resourceManagerWeb"));
    if (sandbox.hasSolr()) {
      console.print(
          "  Solr  http://%s/solr  ZooKeeper: %s"
              .formatted(ports.address("solr"), ports.address("zookeeper")));
    }
    console.print(
        "To submit to it: eval \"$(newsmill sandbox env)\", then run a job with --profile yarn.");
  }

  private static void requireUsableJava() {
    Compatibility.requireJavaForOlderHadoop("The sandbox's Hadoop", Runtime.version().feature());
  }

  private static void requireUp(Sandbox sandbox) throws IOException {
    if (!sandbox.isUp()) {
      throw new UserError("The sandbox is not up. Start it with: newsmill sandbox up");
    }
  }
}
