package dev.newsmill.launcher;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/**
 * The one sandbox of all tests on YARN and Solr.
 *
 * @param newsmill runs in {@code folder}, with the variables that select the sandbox
 */
record Cluster(Path folder, Path sandbox, Newsmill newsmill, FileSystem hdfs) {
  /** As a site's. The JVMs end before their optimiser pays for itself. */
  private static final String SPARK_DEFAULTS =
      """
      spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %1$s
      spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %1$s -Dfrom.site=yes
      spark.serializer org.apache.spark.serializer.KryoSerializer
      spark.yarn.report.interval 300ms
      spark.yarn.scheduler.heartbeat.interval-ms 300
      """;

  static Cluster start(Path folder) throws Exception {
    Path sandbox = folder.resolve("sand box");
    // Containers start sooner with the launcher's archive of classes, if Spark's jars come first.
    ClassArchive classes = Newsmill.classArchive();
    String jarsFirst =
        "spark.driver.extraClassPath %1$s/*\nspark.executor.extraClassPath %1$s/*\n"
            .formatted(classes.jars());
    Path site = site(folder, SPARK_DEFAULTS.formatted(classes.option()) + jarsFirst);
    Newsmill newsmill =
        new Newsmill(folder).with("NEWSMILL_SANDBOX_DIR", sandbox).with("SPARK_CONF_DIR", site);
    newsmill.line(hasSolr() ? "sandbox up --solr" : "sandbox up").succeeded();
    String exports = "eval \"$(" + Shell.quote(Newsmill.SCRIPT) + " sandbox env)\"; env";
    for (String line : newsmill.shell(exports).succeeded().out().lines().toList()) {
      String[] variable = line.split("=", 2);
      if (variable[0].matches("HADOOP_CONF_DIR|NEWSMILL_ZOOKEEPER|SPARK_LOCAL_IP")) {
        newsmill = newsmill.with(variable[0], variable[1]);
      }
    }
    URI namenode = URI.create("hdfs://" + address(sandbox, "namenode"));
    return new Cluster(
        folder, sandbox, newsmill, FileSystem.newInstance(namenode, new Configuration()));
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

  /** Only {@link LongTest}s use it. */
  private static boolean hasSolr() {
    return Boolean.getBoolean("newsmill.ci");
  }

  String address(String name) throws IOException {
    return address(sandbox, name);
  }

  private static String address(Path sandbox, String name) throws IOException {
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
    List<String> names = List.of("namenode", "datanode", "resourcemanager", "nodemanager", "solr");
    for (String name : hasSolr() ? names : names.subList(0, 4)) {
      String pid = Files.readString(sandbox.resolve(name + ".pid")).split(" ", -1)[0];
      daemons.add(ProcessHandle.of(Long.parseLong(pid)).orElseThrow());
    }
    return daemons;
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
