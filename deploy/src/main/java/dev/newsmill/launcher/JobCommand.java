package dev.newsmill.launcher;

import dev.newsmill.UserError;
import dev.newsmill.job.AccessFailures;
import dev.newsmill.job.Console;
import dev.newsmill.job.Credential;
import dev.newsmill.job.Job;
import dev.newsmill.job.SharedSettings;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill JOB}: checks the settings, and submits the job's jar with them. */
record JobCommand(Installation installation, Console console) {
  int run(String name, List<String> args) throws IOException, InterruptedException {
    Job<?> job = installation.loadJob(name);
    List<OptionSpec> own = new ArrayList<>(SubmitFlags.options());
    own.add(Installation.profileOption());
    own.add(Arguments.toggle("--dry-run", "Print the spark-submit command, and run nothing."));
    Arguments arguments = SharedSettings.parse(job, own, args);
    ParseResult parsed = arguments.parsed();
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    boolean verbose = parsed.hasMatchedOption("--verbose");
    Settings settings = new SettingsReader(installation, parsed).read(name, arguments);
    job.read(settings);
    SharedSettings shared = SharedSettings.read(job, settings);
    String output = shared.output();
    SparkOptions options =
        installation.withJars(
            installation.sparkOptions(settings), installation.extraJars(job, settings));
    Map<String, Object> values = installation.withFilesInConf(job, settings).givenJobValues();
    // The findings of a driver on the cluster reach this terminal only by way of an output.
    String scratch = SharedSettings.scratchName();
    if (output.isEmpty() && options.isClusterMode() && !parsed.hasMatchedOption("--dry-run")) {
      values.put("output", scratch);
    }

    boolean isShort =
        shared.localPaths() && InputSize.isBelow(job.shortRunBytes(settings), shared.inputs());
    SparkSubmit submit =
        new SparkSubmit(
            installation,
            arguments(job, values, options, parsed),
            verbose,
            Optional.of(installation.jar(name)).filter(jar -> isShort));
    if (parsed.hasMatchedOption("--dry-run")) {
      console.print(submit.forShell());
      return 0;
    }
    Compatibility.check(installation);
    prepareLocalFiles(settings);
    if (options.isYarn()) {
      requireCluster();
    }
    if (!options.isClusterMode()) {
      Optional<ClassArchive> classes =
          submit.classArchives().stream().findFirst().filter(it -> submit.isLocal());
      return classes.isPresent() ? classes.get().learnFrom(submit) : submit.run();
    }
    follow(submit, verbose);
    ToolRunner tools = new ToolRunner(installation, settings, verbose);
    return output.isEmpty() ? tools.announceAndDelete(scratch) : tools.announce(output);
  }

  private void follow(SparkSubmit submit, boolean verbose)
      throws IOException, InterruptedException {
    try {
      new YarnWatcher(console, verbose).follow(submit);
    } catch (UserError e) {
      throw AccessFailures.explain(e.toString()).map(it -> new UserError(it, e)).orElse(e);
    }
  }

  private static void prepareLocalFiles(Settings settings) throws IOException {
    SparkOptions.requireKeytab(settings);
    Optional<String> events = SparkOptions.localEventLog(settings);
    if (events.isPresent()) {
      Files.createDirectories(Path.of(events.get()));
    }
  }

  private List<String> arguments(
      Job<?> job, Map<String, Object> values, SparkOptions options, ParseResult parsed)
      throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "--name",
                options.properties().getOrDefault("spark.app.name", "newsmill " + job.name())));
    words.addAll(options.arguments());
    List<Path> temporary = new ArrayList<>();
    if (options.isClusterMode()) {
      temporary.addAll(LocalSideFiles.copy(job.flags(), values));
      credentialStore(job, parsed).ifPresent(temporary::add);
    }
    List<String> forDriver = DriverArguments.of(values);
    if (!DriverArguments.fit(forDriver)) {
      Path file = DriverArguments.write(job.name(), values);
      temporary.add(file);
      forDriver =
          List.of("--config", String.valueOf(options.isClusterMode() ? file.getFileName() : file));
    }
    if (!parsed.hasMatchedOption("--dry-run")) {
      temporary.forEach(file -> file.toFile().deleteOnExit());
    }
    if (options.isClusterMode() && !temporary.isEmpty()) {
      List<String> uris =
          new ArrayList<>(temporary.stream().map(file -> file.toUri().toString()).toList());
      // The option takes the place of the property, wherever that was set.
      Optional<String> sites = installation.siteDefault("spark.files");
      Optional.ofNullable(options.properties().get("spark.files"))
          .or(() -> sites)
          .filter(files -> !files.isEmpty())
          .ifPresent(uris::add);
      words.addAll(List.of("--files", String.join(",", uris)));
    }
    words.add(installation.jar(job.name()).toString());
    words.addAll(forDriver);
    if (parsed.hasMatchedOption("--verbose")) {
      words.add("--verbose");
    }
    return words;
  }

  // A dry run would have to leave the store behind.
  private Optional<Path> credentialStore(Job<?> job, ParseResult parsed) throws IOException {
    if (!parsed.hasMatchedOption("--dry-run")) {
      return CredentialStore.write(job.credentials());
    }
    for (Credential credential :
        job.credentials().stream().filter(it -> it.inEnvironment().isPresent()).toList()) {
      console.note(
          "This command does not carry %s. To run it, keep the secret as %s in a Hadoop credential provider."
              .formatted(credential.variable(), credential.alias()));
    }
    return Optional.empty();
  }

  // An installed Spark may set the variable in its own spark-env.sh.
  private void requireCluster() {
    if (installation.hasEmbeddedSpark()
        && Installation.variable("HADOOP_CONF_DIR")
            .or(() -> Installation.variable("YARN_CONF_DIR"))
            .isEmpty()) {
      throw new UserError(YarnWatcher.NO_CLUSTER);
    }
  }
}
