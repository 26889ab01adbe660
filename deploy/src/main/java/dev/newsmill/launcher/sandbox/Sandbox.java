package dev.newsmill.launcher.sandbox;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.samskivert.mustache.Mustache;
import dev.newsmill.Build;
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
import java.util.stream.Stream;

/**
 * A NameNode, a DataNode, a ResourceManager, a NodeManager and if asked for a Solr, with all their
 * files in a folder.
 */
public final class Sandbox {
  private static final String PORTS_FILE = "newsmill-sandbox.properties";
  private static final String NAMENODE = "org.apache.hadoop.hdfs.server.namenode.NameNode";
  private static final List<String> SITE_FILES =
      List.of(
          "core-site.xml",
          "hdfs-site.xml",
          "yarn-site.xml",
          "capacity-scheduler.xml",
          "log4j.properties");
  private static final Duration LONGEST_START = Duration.ofMinutes(3);
  private static final Duration LONGEST_STOP = Duration.ofSeconds(15);
  private static final int POLL_MILLIS = 200;

  private final Path folder;
  private final Path conf;
  private final Path runtimes;
  private final List<Daemon> daemons;
  private final Daemon solr;

  Sandbox(Path folder, Path runtimes) {
    this.folder = folder;
    this.runtimes = runtimes;
    solr = new Daemon("solr", "dev.newsmill.solrnode.SolrNode", folder);
    conf = folder.resolve("conf");
    daemons =
        List.of(
            new Daemon("namenode", NAMENODE, folder),
            new Daemon(
                "resourcemanager",
                "org.apache.hadoop.yarn.server.resourcemanager.ResourceManager",
                folder),
            new Daemon("datanode", "org.apache.hadoop.hdfs.server.datanode.DataNode", folder),
            new Daemon(
                "nodemanager", "org.apache.hadoop.yarn.server.nodemanager.NodeManager", folder));
  }

  /** Whether HADOOP_CONF_DIR points at a sandbox. */
  public static boolean isSelected() {
    return Installation.variable("HADOOP_CONF_DIR")
        .filter(conf -> Files.exists(Path.of(conf, PORTS_FILE)))
        .isPresent();
  }

  Ports ports() throws IOException {
    return Ports.load(conf.resolve(PORTS_FILE));
  }

  Map<String, String> environment() throws IOException {
    Map<String, String> variables =
        new TreeMap<>(Map.of("HADOOP_CONF_DIR", conf.toString(), "SPARK_LOCAL_IP", Ports.LOOPBACK));
    if (hasSolr()) {
      variables.put("NEWSMILL_ZOOKEEPER", ports().address("zookeeper"));
    }
    return variables;
  }

  boolean hasSolr() throws IOException {
    return solr.process().isPresent();
  }

  boolean isUp() throws IOException {
    for (Daemon daemon : daemons) {
      if (daemon.process().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns once the cluster can take work. If it cannot come up, nothing is left running. */
  void start(boolean withSolr, Consumer<String> notes) throws IOException, InterruptedException {
    Files.createDirectories(folder.resolve("logs"));
    try (FileChannel turn = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      turn.lock();
      if (!isUp()) {
        stop();
        notes.accept("Starting HDFS and YARN in " + folder);
        writeSiteFiles();
        if (!Files.exists(folder.resolve("name/current/VERSION"))) {
          complete(hadoop(NAMENODE, List.of("-format", "-force")), "format");
        }
        for (Daemon daemon : daemons) {
          daemon.start(hadoop(daemon.mainClass(), List.of()));
        }
      }
      if (withSolr && !hasSolr()) {
        notes.accept("Starting Solr");
        startSolr();
      }
      awaitReady(withSolr);
      complete(fileShell(List.of("-mkdir", "-p", ".")), "home");
    } catch (UserError e) {
      stop();
      throw e;
    }
  }

  /** Ends the daemons that {@link #start} started, and their containers; false if none ran. */
  boolean stop() throws IOException, InterruptedException {
    List<ProcessHandle> processes = new ArrayList<>();
    for (Daemon daemon : allDaemons()) {
      processes.addAll(daemon.family());
    }
    processes.forEach(ProcessHandle::destroy);
    awaitEnd(processes);
    processes.forEach(ProcessHandle::destroyForcibly);
    awaitEnd(processes);
    for (Daemon daemon : allDaemons()) {
      daemon.forget();
    }
    PlainAlias.remove(folder);
    return !processes.isEmpty();
  }

  ProcessBuilder fileShell(List<String> args) throws IOException {
    ProcessBuilder shell = hadoop("org.apache.hadoop.fs.FsShell", args);
    shell.command().add(1, "-Dsandbox.log.level=ERROR");
    return shell;
  }

  private List<Daemon> allDaemons() {
    return Stream.concat(daemons.stream(), Stream.of(solr)).toList();
  }

  private void startSolr() throws IOException {
    Path built = runtimes.resolve("solr/target");
    solr.start(
        java(
            built.resolve("newsmill-solr.jar") + File.pathSeparator + built + "/jars/*",
            solr.mainClass(),
            List.of(
                folder.resolve("solr").toString(),
                ports().number("zookeeper"),
                ports().number("solr"))));
  }

  private ProcessBuilder hadoop(String mainClass, List<String> args) throws IOException {
    return java(conf + File.pathSeparator + runtimes + "/hadoop/target/jars/*", mainClass, args);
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

  private void writeSiteFiles() throws IOException {
    Files.createDirectories(conf);
    Ports ports = Ports.pick(folder);
    ports.save(conf.resolve(PORTS_FILE));
    Map<String, Object> values =
        Map.of(
            "port",
            ports.addresses(),
            "loopback",
            Ports.LOOPBACK,
            "folder",
            folder,
            "plainFolder",
            PlainAlias.create(folder),
            "folderUri",
            folder.toUri());
    for (String name : SITE_FILES) {
      String template = Build.resource(Sandbox.class, name);
      Files.writeString(conf.resolve(name), Mustache.compiler().compile(template).execute(values));
    }
  }

  private void complete(ProcessBuilder step, String name) throws IOException, InterruptedException {
    Path log = folder.resolve("logs/" + name + ".log");
    if (step.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new UserError("The sandbox could not set up its HDFS. See " + log + ".");
    }
  }

  private void awaitReady(boolean withSolr) throws IOException, InterruptedException {
    Health health = new Health(ports());
    Instant deadline = Instant.now().plus(LONGEST_START);
    while (!health.isReady() || (withSolr && !health.isSolrReady())) {
      Thread.sleep(POLL_MILLIS);
      for (Daemon daemon : withSolr ? allDaemons() : daemons) {
        if (daemon.process().isEmpty()) {
          throw new UserError(
              "The sandbox's %s ended. See %s.".formatted(daemon.name(), daemon.log()));
        }
      }
      if (Instant.now().isAfter(deadline)) {
        throw new UserError(
            "The sandbox was not ready after %s minutes. Check that the disk has room, and see %s."
                .formatted(LONGEST_START.toMinutes(), folder.resolve("logs")));
      }
    }
  }

  // A process that has ended but was not yet reaped counts as alive, but has no command.
  private static void awaitEnd(List<ProcessHandle> processes) throws InterruptedException {
    Instant deadline = Instant.now().plus(LONGEST_STOP);
    while (Instant.now().isBefore(deadline)
        && processes.stream().anyMatch(p -> p.isAlive() && p.info().command().isPresent())) {
      Thread.sleep(POLL_MILLIS);
    }
  }
}
