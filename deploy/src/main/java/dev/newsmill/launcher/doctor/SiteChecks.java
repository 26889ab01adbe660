package dev.newsmill.launcher.doctor;

import dev.newsmill.Internal;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The checks that need Hadoop. spark-submit starts them with the properties that a job gets. */
@Internal
public final class SiteChecks {
  /**
   * Hadoop's clients would try for up to 15 minutes. A few attempts still find a standby's twin.
   */
  public static final Map<String, String> SHORT_TIMEOUTS =
      Map.ofEntries(
          Map.entry("spark.hadoop.ipc.client.connect.timeout", "3000"),
          Map.entry("spark.hadoop.ipc.client.connect.max.retries", "0"),
          Map.entry("spark.hadoop.ipc.client.connect.max.retries.on.timeouts", "0"),
          Map.entry("spark.hadoop.ipc.client.connect.max.retries.on.sasl", "0"),
          Map.entry("spark.hadoop.ipc.client.rpc-timeout.ms", "5000"),
          Map.entry("spark.hadoop.dfs.client.retry.policy.enabled", "false"),
          Map.entry("spark.hadoop.dfs.client.failover.max.attempts", "3"),
          Map.entry("spark.hadoop.dfs.client.failover.sleep.base.millis", "100"),
          Map.entry("spark.hadoop.yarn.resourcemanager.connect.max-wait.ms", "0"),
          Map.entry("spark.hadoop.yarn.resourcemanager.connect.retry-interval.ms", "250"),
          Map.entry("spark.hadoop.yarn.client.failover-max-attempts", "3"),
          Map.entry("spark.hadoop.fs.s3a.attempts.maximum", "1"),
          Map.entry("spark.hadoop.fs.s3a.retry.limit", "1"),
          Map.entry("spark.hadoop.fs.s3a.connection.establish.timeout", "3000"));

  private SiteChecks() {}

  /** Takes VERBOSE and a file of {@link JobPlan}s that share their master and properties. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Console console = Console.system();
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(args[1])))) {
      run(
          List.of((JobPlan[]) in.readObject()),
          new CheckRunner(
              result -> console.print(result.encode()), console, Boolean.parseBoolean(args[0])));
    }
  }

  private static void run(List<JobPlan> plans, CheckRunner checks) {
    JobPlan first = plans.get(0);
    Storage storage = Storage.ofThisProcess(first.localPaths());
    HadoopChecks hadoop = new HadoopChecks(storage.hadoop(), checks);
    boolean usesHadoop = first.isYarn() || !first.localPaths();
    boolean isLoggedIn = !usesHadoop || (hadoop.settings(first.isYarn()) && hadoop.login(first));
    boolean hasFiles = isLoggedIn && (!usesHadoop || hadoop.nameNode(first.isYarn()));
    if (!isLoggedIn) {
      checks.add(
          CheckResult.unchecked("Cluster", "The NameNode and YARN wait for the failure above."));
    }
    if (first.isYarn()) {
      if (isLoggedIn) {
        new YarnChecks(storage.hadoop(), checks).run(plans);
      }
      plans.forEach(plan -> ContainerJava.check(plan, checks));
    } else {
      checks.add(ContainerSizes.checkLocal(plans));
    }
    new ConnectorChecks(storage, checks).run(first);
    PathChecks paths = new PathChecks(storage, checks, hasFiles);
    plans.forEach(paths::run);
    CredentialChecks credentials = new CredentialChecks(storage, checks, hasFiles);
    plans.forEach(credentials::run);
  }
}
