package dev.newsmill.launcher;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.SideFiles;
import dev.newsmill.job.Job;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The paths of newsmill's jars and settings, and of Spark, as deploy/newsmill found them. */
public record Installation(Path home, Path sparkSubmit) {
  /** The file with a sandbox's ports, which marks a folder of Hadoop's settings as a sandbox's. */
  @Internal public static final String SANDBOX_FILE = "newsmill-sandbox.properties";

  static final String DEFAULT_PROFILE = "local";

  static Installation ofThisProcess() {
    return new Installation(
        Path.of(requireNonNull(System.getProperty("newsmill.home"), "Run deploy/newsmill.")),
        Path.of(System.getProperty("newsmill.spark-submit", "spark-submit")));
  }

  public static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  /** Whether HADOOP_CONF_DIR points at a sandbox. */
  @Internal
  public static boolean isSandboxSelected() {
    return variable("HADOOP_CONF_DIR")
        .filter(conf -> Files.exists(Path.of(conf, SANDBOX_FILE)))
        .isPresent();
  }

  static OptionSpec profileOption() {
    return Arguments.single(
        "--profile",
        "NAME",
        "local or yarn; NEWSMILL_PROFILE or else " + DEFAULT_PROFILE + " by default.");
  }

  Path conf() {
    return variable("NEWSMILL_CONF_DIR")
        .map(Path::of)
        .orElse(home.resolve("conf"))
        .toAbsolutePath();
  }

  /** Sets the log of a process that has Spark's jars. */
  void configureLog(Map<String, String> environment, boolean verbose) {
    environment.put(
        "LOG4J_CONFIGURATION_FILE", conf().resolve("log4j2.properties").toUri().toString());
    if (verbose) {
      environment.put("NEWSMILL_LOG_LEVEL", "info");
    }
  }

  Path launcherJar() {
    return home.resolve((isRelease() ? "lib" : "deploy/target") + "/newsmill-launcher.jar");
  }

  Path jar(String job) {
    return home.resolve(
        (isRelease() ? "lib" : "jobs/" + job + "/target") + "/newsmill-" + job + ".jar");
  }

  /** The jars of {@link Job#extraJars}. */
  List<Path> extraJars(Job<?> job, Settings settings) {
    List<Path> jars = new ArrayList<>();
    for (String module : job.extraJars(settings)) {
      Path jar =
          home.resolve(
              (isRelease() ? "lib" : "deploy/" + module + "/target")
                  + "/newsmill-"
                  + module
                  + ".jar");
      if (!Files.exists(jar)) {
        throw new UserError(
            "These settings need %s, which is missing. %s"
                .formatted(
                    jar,
                    isRelease()
                        ? "Unpack the archive again."
                        : "Build it: mvn -Dquick --projects deploy/%s --also-make package"
                            .formatted(module)));
      }
      jars.add(jar);
    }
    return jars;
  }

  /** The options with these jars after those that the settings or the site give Spark. */
  SparkOptions withJars(SparkOptions options, List<Path> jars) throws IOException {
    return options.withJars(
        siteDefault(SparkOptions.JARS), jars.stream().map(jar -> jar.toUri().toString()).toList());
  }

  /** Whether this is the unpacked archive, and no checkout. */
  public boolean isRelease() {
    return Files.exists(home.resolve("lib/newsmill-launcher.jar"));
  }

  Path samples() {
    return home.resolve("deploy/samples");
  }

  /** The modules that resolve Spark, Hadoop and Solr in a checkout. */
  public Path runtimes() {
    return home.resolve("deploy/runtime");
  }

  boolean hasEmbeddedSpark() {
    return !isRelease() && sparkSubmit.startsWith(runtimes());
  }

  /** The folder of Spark's jars, if it is where a distribution keeps it. */
  Optional<Path> sparkJars() throws IOException {
    if (!Files.exists(sparkSubmit)) {
      return Optional.empty();
    }
    Path sparkHome = sparkSubmit.toRealPath().resolve("../..").normalize();
    return Optional.of(sparkHome.resolve(hasEmbeddedSpark() ? "target/jars" : "jars"))
        .filter(Files::isDirectory);
  }

  /** The folder of the site's settings for Spark, if it has one. */
  Optional<Path> sparkConf() throws IOException {
    Optional<Path> beside = sparkJars().map(jars -> jars.resolveSibling("conf"));
    return variable("SPARK_CONF_DIR").map(Path::of).or(() -> beside).filter(Files::exists);
  }

  /** A property as the site's spark-defaults.conf has it, where that file can be found. */
  Optional<String> siteDefault(String property) throws IOException {
    Optional<Path> file =
        sparkConf().map(folder -> folder.resolve("spark-defaults.conf")).filter(Files::isReadable);
    Properties defaults = new Properties();
    if (file.isPresent()) {
      defaults.load(new StringReader(read(file.get())));
    }
    return Optional.ofNullable(StringUtils.stripToNull(defaults.getProperty(property)));
  }

  SparkOptions sparkOptions(Settings settings) throws IOException {
    SparkOptions options = SparkOptions.read(settings);
    return options.isYarn() ? options.orElse(sandboxProperties()) : options;
  }

  /** The sandbox's containers run on this machine, so Spark need not be uploaded for each job. */
  private Map<String, String> sandboxProperties() throws IOException {
    return sparkJars()
        .filter(jars -> isSandboxSelected() && Shell.isPlainPath(jars))
        .map(jars -> Map.of("spark.yarn.jars", "local:" + jars + "/*"))
        .orElse(Map.of());
  }

  /** What newsmill.conf and the chosen profile say about a job. */
  List<Layer> layers(String job, ParseResult parsed) throws IOException {
    return layers(job, profile(parsed).orElse(DEFAULT_PROFILE));
  }

  static Optional<String> profile(ParseResult parsed) {
    return Optional.ofNullable(parsed.matchedOption("--profile"))
        .map(OptionSpec::<String>getValue)
        .or(() -> variable("NEWSMILL_PROFILE"));
  }

  List<Layer> layers(String job, String profile) throws IOException {
    Path common = conf().resolve("newsmill.conf");
    Path chosen = conf().resolve(profile + ".conf");
    if (!Files.isRegularFile(common)) {
      throw new UserError("There is no " + common + ". Restore it, or check NEWSMILL_CONF_DIR.");
    }
    if (!Files.isRegularFile(chosen) || chosen.equals(common)) {
      throw new UserError(
          "There is no profile %s. Use local or yarn, or write a NAME.conf of your own in %s."
              .formatted(profile, conf()));
    }
    return List.of(
        Layer.parse(job, read(common), common.toString()),
        Layer.parse(job, read(chosen), chosen.toString()));
  }

  /** A copy of conf/ may lack one of these files. The job then has its own. */
  Settings withFilesInConf(Job<?> job, Settings settings) {
    Map<String, ConfigValue> files = new TreeMap<>();
    job.filesInConf(settings)
        .forEach(
            (key, name) -> {
              Path file = conf().resolve(name);
              if (!settings.isGiven(key) && Files.exists(file)) {
                files.put(key, ConfigValueFactory.fromAnyRef(file.toString(), "by default"));
              }
            });
    return settings.with(new Layer(files));
  }

  static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SideFiles.read(in, file.toString());
    }
  }

  /** A class loader over all jobs' jars, in which {@link Schema} finds their defaults. */
  ClassLoader jobResources() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String job : Schema.jobs()) {
      jars.add(jar(job).toUri().toURL());
    }
    return new URLClassLoader(jars.toArray(URL[]::new), Job.class.getClassLoader());
  }

  /** The main class of a job's jar. */
  Job<?> loadJob(String job) throws IOException {
    try (JarFile jar = new JarFile(jar(job).toFile())) {
      String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
      // The job loads classes for as long as the launcher runs, so this stays open.
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar(job).toUri().toURL()}, Job.class.getClassLoader());
      return (Job<?>) loader.loadClass(main).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load " + jar(job), e);
    }
  }
}
