package dev.newsmill.launcher.doctor;

import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Failures;
import dev.newsmill.output.OutputFolder;
import dev.newsmill.report.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.UserGroupInformation;

/** Whether inputs can be read, and outputs and Spark's own folders written. */
final class PathChecks {
  private static final String INPUT = "Input";
  private static final int MAX_FILES_OPENED = 5;

  private interface Check {
    CheckResult of(Path path) throws IOException;
  }

  private final Storage storage;
  private final CheckRunner checks;
  private final boolean hasFiles;
  private final Set<List<String>> done = new HashSet<>();

  /** {@code hasFiles} is false if the default file system cannot be reached. */
  PathChecks(Storage storage, CheckRunner checks, boolean hasFiles) {
    this.storage = storage;
    this.checks = checks;
    this.hasFiles = hasFiles;
  }

  void run(JobPlan plan) {
    for (String input : plan.inputs()) {
      if (input.matches("(?is)https?://.*")) {
        checks.add(
            CheckResult.unchecked(
                INPUT, input + " is on the web, where the doctor calls no site."));
      } else if (isDue(INPUT, input)) {
        AtomicBoolean answered = new AtomicBoolean();
        checks.check(
            INPUT,
            () -> readable(input, answered),
            () ->
                answered.get()
                    ? CheckResult.unchecked(INPUT, input + " takes too long to list.")
                    : checks.timedOut(INPUT));
      }
    }
    plan.outputs().forEach(output -> check("Output", output, this::output));
    if (plan.isOn("spark.eventLog.enabled")) {
      check(
          "Event log",
          plan.property("spark.eventLog.dir").orElse("file:/tmp/spark-events"),
          this::eventLog);
    }
    if (plan.isYarn()) {
      Optional<String> named = plan.property("spark.yarn.stagingDir");
      check("Staging folder", named.orElse("."), path -> staging(path, named.isPresent()));
    } else {
      String folders =
          Optional.ofNullable(System.getenv("SPARK_LOCAL_DIRS"))
              .or(() -> plan.property("spark.local.dir"))
              .orElse(System.getProperty("java.io.tmpdir"));
      for (String folder : StringUtils.split(folders, ',')) {
        check(
            "Scratch folder",
            "file:" + new File(folder).getAbsolutePath(),
            path -> writable("Scratch folder", path));
      }
    }
  }

  private void check(String subject, String typed, Check check) {
    if (isDue(subject, typed)) {
      checks.check(subject, () -> check.of(storage.resolve(typed)));
    }
  }

  /** False if the path was checked for another job, or cannot be. */
  private boolean isDue(String subject, String typed) {
    if (!done.add(List.of(subject, typed))) {
      return false;
    }
    if (!hasFiles && (!typed.contains(":/") || typed.startsWith("hdfs:"))) {
      checks.add(
          CheckResult.unchecked(
              subject, (typed.equals(".") ? "It" : typed) + " waits for the failure above."));
      return false;
    }
    return true;
  }

  private CheckResult readable(String input, AtomicBoolean answered) throws IOException {
    Path path = storage.resolve(input);
    storage.status(path);
    answered.set(true);
    List<FileStatus> files = new InputFiles(storage).list(input);
    if (files.isEmpty()) {
      return CheckResult.failed(
          INPUT,
          "There are no files in %s. Check the --input; names that begin with . or _ are passed over."
              .formatted(Storage.display(path)));
    }
    int opened = Math.min(files.size(), MAX_FILES_OPENED);
    for (int i = 0; i < opened; i++) {
      Path file = files.get((int) ((long) i * files.size() / opened)).getPath();
      try (InputStream in = storage.of(file).open(file)) {
        in.read();
      }
    }
    return CheckResult.ok(
        INPUT,
        "%s can be read: %s%s"
            .formatted(
                Storage.display(path),
                Numbers.count(files.size(), "file"),
                opened < files.size() ? ", of which " + opened + " were opened" : ""));
  }

  private CheckResult output(Path folder) throws IOException {
    Path real = Storage.real(folder);
    OutputFolder.requireUsable(storage.of(real), real);
    return writable("Output", folder);
  }

  private CheckResult eventLog(Path folder) throws IOException {
    return storage.status(folder).isPresent()
        ? writable("Event log", folder)
        : CheckResult.failed(
            "Event log",
            "There is no folder %s, and Spark will not make it. Create it, or change spark.event-log."
                .formatted(Storage.display(folder)));
  }

  private CheckResult staging(Path base, boolean isNamed) throws IOException {
    Path home =
        isNamed
            ? new Path(base, UserGroupInformation.getCurrentUser().getShortUserName())
            : FileSystem.get(storage.hadoop()).getHomeDirectory();
    CheckResult result = writable("Staging folder", new Path(home, ".sparkStaging"));
    return result.status() == CheckResult.Status.OK
        ? result
        : CheckResult.failed(
            result.subject(), result.text() + " spark.yarn.stagingDir names another folder.");
  }

  /**
   * Writes a file and deletes it, since only that meets quotas, safe mode and a bucket's policy.
   */
  private CheckResult writable(String subject, Path folder) throws IOException {
    String shown = Storage.display(folder);
    List<Path> missing = new ArrayList<>();
    Path existing = folder;
    while (!existing.isRoot() && isMissing(existing)) {
      missing.add(existing);
      existing = existing.getParent();
    }
    FileSystem fs = storage.of(folder);
    // A job that meets the file takes one with this ending for a stray checksum, and ignores it.
    Path probe = new Path(folder, ".newsmill-doctor-" + UUID.randomUUID() + ".crc");
    try (OutputStream out = fs.create(probe, false)) {
      out.write(0);
    } catch (IOException e) {
      return CheckResult.failed(
          subject,
          "Cannot write to %s. %s"
              .formatted(shown, Failures.explain(e).replace("/" + probe.getName(), "")));
    } finally {
      remove(fs, probe, missing);
    }
    return CheckResult.ok(
        subject, shown + (missing.isEmpty() ? " can be written" : " can be created"));
  }

  private boolean isMissing(Path folder) throws IOException {
    Optional<FileStatus> status = storage.status(folder);
    if (status.isPresent() && !status.get().isDirectory()) {
      throw new UserError("%s is a file. Name a folder.".formatted(Storage.display(folder)));
    }
    return status.isEmpty();
  }

  private static void remove(FileSystem fs, Path probe, List<Path> made) throws IOException {
    if (fs.exists(probe) && !fs.delete(probe, false)) {
      throw new UserError(
          "Could write %s, but not delete it, as jobs must. Ask for that right, and delete the file."
              .formatted(Storage.display(probe)));
    }
    for (Path folder : made) {
      // A job may have begun to use it meanwhile.
      if (fs.exists(folder) && fs.listStatus(folder).length == 0) {
        fs.delete(folder, false);
      }
    }
  }
}
