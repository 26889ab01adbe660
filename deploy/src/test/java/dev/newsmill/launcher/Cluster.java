package dev.newsmill.launcher;

import dev.newsmill.testing.Needs;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.security.UserGroupInformation;

/**
 * A running sandbox. One is plain, and one has Kerberos.
 *
 * @param newsmill runs in {@code folder}, with the variables that select the sandbox and no ticket
 * @param hdfs as the sandbox's user
 */
record Cluster(Path folder, Path sandbox, Newsmill newsmill, FileSystem hdfs) {
  static final String PRINCIPAL = System.getProperty("user.name") + "@NEWSMILL.TEST";

  private static final String KRB5_CONF = "java.security.krb5.conf";

  /** As a site's. The JVMs end before their optimiser pays for itself. */
  private static final String SPARK_DEFAULTS =
      """
      spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %1$s
      spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %1$s -Dfrom.site=yes
      spark.security.credentials.hive.enabled false
      spark.serializer org.apache.spark.serializer.KryoSerializer
      spark.yarn.report.interval 300ms
      spark.yarn.scheduler.heartbeat.interval-ms 300
      """;

  /** With -Dci it has a Solr, which only {@link LongTest}s use. */
  static Cluster start(Path folder) throws Exception {
    return start(folder, Boolean.getBoolean("newsmill.ci") ? "sandbox up --solr" : "sandbox up");
  }

  static Cluster startWithKerberos(Path folder) throws Exception {
    return start(folder, "sandbox up --kerberos");
  }

  private static Cluster start(Path folder, String up) throws Exception {
    Path sandbox = folder.resolve("sand box");
    // Containers start sooner with the launcher's archive of classes, if Spark's jars come first.
    ClassArchive classes = Newsmill.classArchive();
    String jarsFirst =
        "spark.driver.extraClassPath %1$s/*\nspark.executor.extraClassPath %1$s/*\n"
            .formatted(classes.jars());
    Path site = site(folder, SPARK_DEFAULTS.formatted(classes.option()) + jarsFirst);
    Newsmill newsmill =
        new Newsmill(folder).with("NEWSMILL_SANDBOX_DIR", sandbox).with("SPARK_CONF_DIR", site);
    newsmill.line(up).succeeded();
    String exports = "eval \"$(" + Shell.quote(Newsmill.SCRIPT) + " sandbox env)\"; env";
    for (String line : newsmill.shell(exports).succeeded().out().lines().toList()) {
      String[] variable = line.split("=", 2);
      if (variable[0].matches(
          "HADOOP_CONF_DIR|NEWSMILL_ZOOKEEPER|SPARK_LOCAL_IP|SPARK_SUBMIT_OPTS|KRB5.*")) {
        newsmill = newsmill.with(variable[0], variable[1]);
      }
    }
    return new Cluster(folder, sandbox, newsmill, connect(sandbox));
  }

  private static FileSystem connect(Path sandbox) throws IOException {
    Configuration site = new Configuration();
    for (String file : List.of("core-site.xml", "hdfs-site.xml")) {
      site.addResource(sandbox.resolve("conf").resolve(file).toUri().toURL());
    }
    if (Files.exists(sandbox.resolve("conf/krb5.conf"))) {
      System.setProperty(KRB5_CONF, sandbox.resolve("conf/krb5.conf").toString());
      UserGroupInformation.setConfiguration(site);
      UserGroupInformation.loginUserFromKeytab(PRINCIPAL, keytab(sandbox).toString());
    }
    return FileSystem.newInstance(site);
  }

  /** Hadoop's login holds for the whole JVM, in which other tests follow. */
  void stop() throws Exception {
    hdfs.close();
    UserGroupInformation.reset();
    System.clearProperty(KRB5_CONF);
    newsmill.line("sandbox down").succeeded();
  }

  /** That of {@link #PRINCIPAL}. Its path has a space. */
  Path keytab() {
    return keytab(sandbox);
  }

  private static Path keytab(Path sandbox) {
    return sandbox.resolve("kerberos/user.keytab");
  }

  /** After MIT's kinit, into a ticket cache that no other run has. */
  Cluster withTicket(String... options) throws Exception {
    Path cache = Files.createTempDirectory(folder, "tickets").resolve("cache");
    Newsmill user = newsmill.with("KRB5CCNAME", "FILE:" + cache);
    String[] words = ArrayUtils.addAll(options, "-kt", keytab().toString(), PRINCIPAL);
    user.running(Needs.program("kinit")).run(words).succeeded();
    return new Cluster(folder, sandbox, user, hdfs);
  }

  /** With the real Spark 3.5 or 4 in place of the embedded one. */
  Newsmill onSpark(int major) throws Exception {
    Path spark = PythonTools.spark(major);
    return newsmill
        .with("SPARK_HOME", spark)
        .with("SPARK_CONF_DIR", site(folder, SPARK_DEFAULTS.formatted("")))
        .withFirstOnPath(spark.resolve("bin"));
  }

  private static Path site(Path folder, String defaults) throws IOException {
    Path site = Files.createTempDirectory(folder, "site");
    Files.writeString(site.resolve("spark-defaults.conf"), defaults);
    return site;
  }

  String address(String name) throws IOException {
    Properties addresses = new Properties();
    addresses.load(
        new StringReader(Files.readString(sandbox.resolve("conf/newsmill-sandbox.properties"))));
    return addresses.getProperty(name);
  }

  /** The full address of a path in the home folder on HDFS. */
  org.apache.hadoop.fs.Path path(String name) {
    return new org.apache.hadoop.fs.Path(hdfs.getHomeDirectory(), name);
  }

  void put(String local, String name) throws IOException {
    hdfs.copyFromLocalFile(new org.apache.hadoop.fs.Path(Path.of(local).toUri()), path(name));
  }

  /** The names in a folder on HDFS; none if it is missing. */
  List<String> list(String name) throws IOException {
    try {
      return Stream.of(hdfs.listStatus(path(name))).map(file -> file.getPath().getName()).toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  Results results(String output) throws IOException {
    return Results.of(hdfs, path(output));
  }

  List<ProcessHandle> daemons() throws IOException {
    List<ProcessHandle> daemons = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(sandbox, "*.pid")) {
      for (Path file : files) {
        String pid = Files.readString(file).split(" ", -1)[0];
        daemons.add(ProcessHandle.of(Long.parseLong(pid)).orElseThrow());
      }
    }
    return daemons;
  }

  /** The daemons and all that they have started. */
  List<ProcessHandle> processes() throws IOException {
    return daemons().stream()
        .flatMap(daemon -> Stream.concat(Stream.of(daemon), daemon.descendants()))
        .toList();
  }

  /** The sandbox's own Java containers whose command line holds some text. */
  List<ProcessHandle> containers(String text) throws IOException {
    return daemons().stream()
        .flatMap(ProcessHandle::descendants)
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .filter(process -> process.info().commandLine().orElse("").contains(text))
        .toList();
  }
}
