package dev.newsmill.launcher.sandbox;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.newsmill.UserError;
import dev.newsmill.launcher.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A single-machine Hadoop cluster: a NameNode, a DataNode, a ResourceManager and a NodeManager, and
 * optionally Solr and a Kerberos KDC. All their files are in one folder.
 */
public final class Sandbox {
  private static final String NAMENODE = "org.apache.hadoop.hdfs.server.namenode.NameNode";
  private static final String FILE_SHELL = "org.apache.hadoop.fs.FsShell";
  private static final Duration START_TIMEOUT = Duration.ofMinutes(3);
  private static final int POLL_MILLIS = 200;

  private final Path folder;
  private final Path conf;
  private final Path runtimes;
  private final List<Daemon> daemons;
  private final Daemon nodeManager;
  private final Daemon solr;
  private final Daemon kdc;
  private final KerberosRealm realm;

  Sandbox(Path folder, Path runtimes) {
    this.folder = folder;
    this.runtimes = runtimes;
    solr = new Daemon("solr", "dev.newsmill.solrnode.SolrNode", folder);
    kdc = new Daemon("kdc", "dev.newsmill.kdcnode.KdcNode", folder);
    realm = new KerberosRealm(folder);
    conf = folder.resolve("conf");
    nodeManager =
        new Daemon("nodemanager", "org.apache.hadoop.yarn.server.nodemanager.NodeManager", folder);
    daemons =
        List.of(
            new Daemon("namenode", NAMENODE, folder),
            new Daemon(
                "resourcemanager",
                "org.apache.hadoop.yarn.server.resourcemanager.ResourceManager",
                folder),
            new Daemon("datanode", "org.apache.hadoop.hdfs.server.datanode.DataNode", folder),
            nodeManager);
  }

  /** Whether HADOOP_CONF_DIR points at a sandbox. */
  public static boolean isSelected() {
    return Installation.isSandboxSelected();
  }

  Ports ports() throws IOException {
    return Ports.load(conf.resolve(Installation.SANDBOX_FILE));
  }

  Map<String, String> environment() throws IOException {
    Map<String, String> variables =
        new TreeMap<>(Map.of("HADOOP_CONF_DIR", conf.toString(), "SPARK_LOCAL_IP", Ports.LOOPBACK));
    if (hasSolr()) {
      variables.put("NEWSMILL_ZOOKEEPER", ports().address("zookeeper"));
    }
    if (hasKerberos()) {
      variables.putAll(realm.environment());
    }
    return variables;
  }

  boolean hasSolr() throws IOException {
    return solr.process().isPresent();
  }

  /** Whether it was last started with Kerberos. */
  boolean hasKerberos() {
    return Files.exists(realm.krb5Conf());
  }

  KerberosRealm.Account user() {
    return realm.user();
  }

  boolean isUp() throws IOException {
    for (Daemon daemon : needed(false)) {
      if (daemon.process().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns once the cluster can take work. If it cannot come up, nothing is left running. */
  void start(boolean withSolr, boolean withKerberos, Consumer<String> notes)
      throws IOException, InterruptedException {
    Files.createDirectories(folder.resolve("logs"));
    try (FileChannel lockFile = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      lockFile.lock();
      if (isUp() && withKerberos != hasKerberos()) {
        throw new UserError(
            "The sandbox is up %s Kerberos. To change that, first run: newsmill sandbox down"
                .formatted(hasKerberos() ? "with" : "without"));
      }
      try {
        if (!isUp()) {
          stop();
          notes.accept(
              "Starting %sHDFS and YARN in %s".formatted(withKerberos ? "a KDC, " : "", folder));
          startHadoop(withKerberos);
        }
        if (withSolr && !hasSolr()) {
          notes.accept("Starting Solr");
          startSolr();
        }
        await(needed(withSolr), health -> health.isReady() && (!withSolr || health.isSolrReady()));
        makeHome();
      } catch (UserError e) {
        stop();
        throw e;
      }
    }
  }

  /** Ends the daemons that {@link #start} started, and their containers; false if none ran. */
  boolean stop() throws IOException, InterruptedException {
    List<ProcessHandle> processes = new ArrayList<>();
    for (Daemon daemon : allDaemons()) {
      processes.addAll(daemon.processTree());
    }
    // It has nothing to save, and after any job would take a quarter of a minute to end.
    nodeManager.process().ifPresent(ProcessHandle::destroyForcibly);
    Daemon.end(processes);
    for (Daemon daemon : allDaemons()) {
      daemon.deletePidFile();
    }
    PlainPathLink.remove(folder);
    return !processes.isEmpty();
  }

  ProcessBuilder fileShell(List<String> args) throws IOException {
    return client(FILE_SHELL, args, user());
  }

  ProcessBuilder yarnApplication(List<String> args) throws IOException {
    return client("org.apache.hadoop.yarn.client.cli.ApplicationCLI", args, user());
  }

  private ProcessBuilder client(String mainClass, List<String> args, KerberosRealm.Account account)
      throws IOException {
    ProcessBuilder client = hadoop(mainClass, args);
    client.command().add(1, "-Dsandbox.log.level=ERROR");
    if (hasKerberos()) {
      client.environment().putAll(account.environment());
    }
    return client;
  }

  private List<Daemon> needed(boolean withSolr) {
    return allDaemons().stream()
        .filter(daemon -> withSolr || !daemon.equals(solr))
        .filter(daemon -> hasKerberos() || !daemon.equals(kdc))
        .toList();
  }

  private List<Daemon> allDaemons() {
    return Stream.concat(daemons.stream(), Stream.of(solr, kdc)).toList();
  }

  private void startHadoop(boolean withKerberos) throws IOException, InterruptedException {
    Files.createDirectories(conf);
    Ports ports = Ports.pick(folder);
    ports.save(conf.resolve(Installation.SANDBOX_FILE));
    SiteFiles.write(folder, ports, withKerberos);
    if (withKerberos) {
      kdc.start(hadoop(kdc.mainClass(), realm.kdcArguments(ports.number("kdc"))));
      await(List.of(kdc), ReadinessProbe::isKdcReady);
    }
    if (!Files.exists(folder.resolve("name/current/VERSION"))) {
      complete(hadoop(NAMENODE, List.of("-format", "-force")), "format");
    }
    for (Daemon daemon : daemons) {
      daemon.start(hadoop(daemon.mainClass(), List.of()));
    }
  }

  // Under Kerberos the user is not the superuser, and has to be given a home.
  private void makeHome() throws IOException, InterruptedException {
    if (!hasKerberos()) {
      complete(fileShell(List.of("-mkdir", "-p", ".")), "home");
      return;
    }
    String user = System.getProperty("user.name");
    complete(client(FILE_SHELL, List.of("-mkdir", "-p", "/user/" + user), realm.hdfs()), "home");
    complete(client(FILE_SHELL, List.of("-chown", user, "/user/" + user), realm.hdfs()), "home");
  }

  private void startSolr() throws IOException {
    List<String> args =
        List.of(
            folder.resolve("solr").toString(), ports().number("zookeeper"), ports().number("solr"));
    solr.start(java(classPath("solr"), solr.mainClass(), args));
  }

  private ProcessBuilder hadoop(String mainClass, List<String> args) throws IOException {
    ProcessBuilder java = java(conf + File.pathSeparator + classPath("hadoop"), mainClass, args);
    if (hasKerberos()) {
      java.command().add(1, realm.javaOption());
    }
    return java;
  }

  private String classPath(String runtime) {
    Path built = runtimes.resolve(runtime + "/target");
    return built.resolve("newsmill-" + runtime + ".jar") + File.pathSeparator + built + "/jars/*";
  }

  private ProcessBuilder java(String classPath, String mainClass, List<String> args)
      throws IOException {
    String javaHome = System.getProperty("java.home");
    List<String> command =
        new ArrayList<>(
            List.of(
                javaHome + "/bin/java",
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.net.preferIPv4Stack=true",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-cp",
                classPath,
                mainClass));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", javaHome);
    builder.environment().putAll(environment());
    return builder;
  }

  private void complete(ProcessBuilder step, String name) throws IOException, InterruptedException {
    Path log = folder.resolve("logs/" + name + ".log");
    if (step.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new UserError("The sandbox could not set up its HDFS. See " + log + ".");
    }
  }

  private void await(List<Daemon> starting, Predicate<ReadinessProbe> isReady)
      throws IOException, InterruptedException {
    ReadinessProbe health = new ReadinessProbe(ports());
    Instant deadline = Instant.now().plus(START_TIMEOUT);
    while (!isReady.test(health)) {
      Thread.sleep(POLL_MILLIS);
      for (Daemon daemon : starting) {
        if (daemon.process().isEmpty()) {
          throw new UserError(
              "The sandbox's %s ended. See %s.".formatted(daemon.name(), daemon.log()));
        }
      }
      if (Instant.now().isAfter(deadline)) {
        throw new UserError(
            "The sandbox was not ready after %s minutes. Check that the disk has room, and see %s."
                .formatted(START_TIMEOUT.toMinutes(), folder.resolve("logs")));
      }
    }
  }
}
