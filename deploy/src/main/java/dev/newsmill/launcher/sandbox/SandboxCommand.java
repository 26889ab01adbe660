package dev.newsmill.launcher.sandbox;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.launcher.Compatibility;
import dev.newsmill.launcher.Installation;
import dev.newsmill.launcher.Shell;
import dev.newsmill.launcher.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code newsmill sandbox}: starts, stops and describes the local test cluster. */
public record SandboxCommand(Installation installation, Console console) {
  public static final String PURPOSE = "Runs a real HDFS and YARN on this machine, on loopback.";

  private static final String USAGE =
      """
      Usage: newsmill sandbox up [--solr] [--kerberos] | status | down | env | dfs ARGS... | application ARGS...
      %s

        up                   Start it. Its data is kept from the last time.
          --solr             Add a SolrCloud.
          --kerberos         Secure HDFS and YARN with a KDC of their own.
        status               Say whether it is up, and how to reach it.
        down                 Stop it.
        env                  Print the exports that select it: eval "$(newsmill sandbox env)"
        dfs ARGS...          Hadoop's file shell on it, as in: newsmill sandbox dfs -ls /
        application ARGS...  "yarn application" on it, as in: newsmill sandbox application -list

      Its data and logs are in .sandbox beside conf/, or in NEWSMILL_SANDBOX_DIR."""
          .formatted(PURPOSE);

  /** Offers this command to the launcher. */
  @Internal
  public static final class Provider implements Subcommand {
    @Override
    public String name() {
      return "sandbox";
    }

    @Override
    public String purpose() {
      return PURPOSE;
    }

    @Override
    public int run(Installation installation, Console console, List<String> args)
        throws IOException, InterruptedException {
      return new SandboxCommand(installation, console).run(args);
    }
  }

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
    String verb = args.isEmpty() ? "" : args.get(0);
    if (verb.equals("dfs") || verb.equals("application")) {
      requireUsableJava();
      requireUp(sandbox);
      ProcessBuilder client =
          verb.equals("dfs")
              ? sandbox.fileShell(args.subList(1, args.size()))
              : sandbox.yarnApplication(args);
      return Shell.startChild(client.inheritIO()).waitFor();
    }
    if (args.contains("--help") || args.contains("-h")) {
      console.print(USAGE);
      return 0;
    }
    switch (String.join(" ", args.stream().filter(arg -> !arg.equals("--verbose")).toList())) {
      case "up", "up --solr", "up --kerberos", "up --solr --kerberos", "up --kerberos --solr" -> {
        requireUsableJava();
        sandbox.start(args.contains("--solr"), args.contains("--kerberos"), console::note);
        describe(sandbox);
      }
      case "status" -> {
        requireUp(sandbox);
        describe(sandbox);
      }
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
              "The sandbox takes one of up [--solr] [--kerberos], status, down, env, dfs ARGS, or"
                  + " application ARGS. See newsmill sandbox --help.");
    }
    return 0;
  }

  private void describe(Sandbox sandbox) throws IOException {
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
    if (sandbox.hasKerberos()) {
      console.print("  KDC   %s  realm: %s".formatted(ports.address("kdc"), KerberosRealm.NAME));
    }
    console.print(
        "To submit to it: eval \"$(newsmill sandbox env)\", then run a job with --profile yarn.");
    if (sandbox.hasKerberos()) {
      String principal = Shell.quote(sandbox.user().principal());
      String keytab = Shell.quote(sandbox.user().keytab().toString());
      console.print("Either give the job: --principal %s --keytab %s".formatted(principal, keytab));
      console.print("or get a ticket after the eval: kinit -kt %s %s".formatted(keytab, principal));
    }
  }

  private static void requireUsableJava() {
    Compatibility.requireJavaForOlderHadoop("The sandbox's Hadoop", Runtime.version().feature());
  }

  private static void requireUp(Sandbox sandbox) throws IOException {
    if (!sandbox.isUp()) {
      throw new UserError(
          "The sandbox is not up. Start it with: newsmill sandbox up"
              + (sandbox.hasKerberos() ? " --kerberos" : ""));
    }
  }
}
