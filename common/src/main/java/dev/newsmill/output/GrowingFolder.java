package dev.newsmill.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Moves;
import dev.newsmill.files.Permissions;
import dev.newsmill.files.Storage;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Incremental output: a collector's folder, to which each run adds whole files. Each is written in
 * a {@link Staging} folder, and then moved in. A run that takes the lock over deletes what others
 * have staged there, so a stalled run that wakes up can add nothing.
 */
public final class GrowingFolder implements Output {
  /** What a collector remembers between runs. */
  public static final String STATE = "_state";

  private static final String OWNER = "owner.json";
  private static final int STATE_FORMAT = 1;

  private final FileSystem fs;
  private final Path folder;
  private final String job;
  private final OutputFolder locked;
  private final Path stage;
  private boolean failed;

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Owner(String job, int format) {}

  private GrowingFolder(FileSystem fs, Path folder, String job, OutputFolder locked) {
    this.fs = fs;
    this.folder = folder;
    this.job = job;
    this.locked = locked;
    stage = locked.draft().folder();
  }

  /** Locks the folder for {@code job}, and changes nothing in it yet. */
  public static GrowingFolder open(
      FileSystem fs, Path folder, String job, Duration lockTimeout, Consumer<String> notes)
      throws IOException {
    OutputFolder locked =
        OutputFolder.open(fs, folder, lockTimeout, notes, () -> requireOwnOrNew(fs, folder, job));
    return new GrowingFolder(fs, folder, job, locked);
  }

  /** Makes the folder the job's own, if it is not yet. */
  public void claim(Table growing) throws IOException {
    requireOwnOrNew(fs, folder, job);
    draft().tables().put(growing.name(), growing);
    // First, since readers and the next run know an output by its summary.
    addIfMissing(
        new Path(folder, Summary.FILE), Summary.unfinished(job, draft().tables()).toJson());
    addIfMissing(new Path(folder, STATE + "/" + OWNER), Json.of(new Owner(job, STATE_FORMAT)));
    makeFolder(new Path(folder, growing.name()));
  }

  private void addIfMissing(Path file, String text) throws IOException {
    if (!fs.exists(file)) {
      add(file, out -> out.write(text.getBytes(UTF_8)));
    }
  }

  /** Takes _SUCCESS away until {@link #publish}. */
  public void markUnfinished() throws IOException {
    delete(new Path(folder, Draft.SUCCESS));
  }

  public FileSystem fs() {
    return fs;
  }

  @Override
  public Path path() {
    return folder;
  }

  @Override
  public Draft draft() {
    return locked.draft();
  }

  @Override
  public Path workFolder() {
    return locked.workFolder();
  }

  /** Adds a file, whole or not at all. Only the lock's holder commits, so a taken name fails. */
  public void add(Path file, Content content) throws IOException {
    AttemptFile staged = AttemptFile.in(fs, stage, "");
    try (OutputStream out = staged.create()) {
      content.writeTo(out);
    }
    move(staged.path(), file);
  }

  public void move(Path from, Path to) throws IOException {
    locked.requireHeld();
    makeFolder(to.getParent());
    Moves.move(fs, from, to);
  }

  /** With its parent's permissions, so that whoever shares the output can add to it. */
  private void makeFolder(Path path) throws IOException {
    if (path.equals(folder) || !Moves.areAtomic(fs)) {
      fs.mkdirs(path);
    } else if (!fs.exists(path)) {
      makeFolder(path.getParent());
      fs.mkdirs(path);
      Permissions.copy(fs, path.getParent(), path);
    }
  }

  public void delete(Path file) throws IOException {
    locked.requireHeld();
    fs.delete(file, false);
  }

  /** The files in a folder of the output, by name, without hidden ones or a file manager's own. */
  public List<FileStatus> list(Path inside) throws IOException {
    return fs.exists(inside)
        ? OverwriteGuard.entries(fs, inside).stream()
            .filter(entry -> !InputFiles.isHidden(entry.getPath()))
            .toList()
        : List.of();
  }

  /** Has {@link #publish} say what the run did, but leave out _SUCCESS. */
  public void markFailed() {
    failed = true;
  }

  @Override
  public void publish(Summary summary, String report) throws IOException {
    draft().finish(summary, report);
    fs.mkdirs(folder);
    for (FileStatus file : list(stage)) {
      locked.requireHeld();
      Moves.replace(fs, file.getPath(), new Path(folder, file.getPath().getName()));
    }
    if (!failed) {
      move(new Path(stage, Draft.SUCCESS), new Path(folder, Draft.SUCCESS));
    }
  }

  @Override
  public void close() throws IOException {
    locked.close();
  }

  private static void requireOwnOrNew(FileSystem fs, Path folder, String job) throws IOException {
    Path file = new Path(folder, STATE + "/" + OWNER);
    String shown = Storage.display(folder);
    if (!fs.exists(file)) {
      // A user may delete the state to have everything looked at afresh.
      if (Summary.read(fs, folder).filter(summary -> summary.job().equals(job)).isEmpty()) {
        OverwriteGuard.requireReplaceable(fs, folder, job);
      }
      return;
    }
    Owner owner;
    try (InputStream in = fs.open(file)) {
      owner = Json.MAPPER.readValue(in, Owner.class);
    } catch (JsonProcessingException e) {
      throw new UserError(
          "%s is damaged. Delete its folder; the articles stay.".formatted(Storage.display(file)),
          e);
    }
    if (!job.equals(owner.job())) {
      throw new UserError(
          "Cannot write to %s: it holds the output of %s. Name another folder with --output."
              .formatted(shown, owner.job()));
    }
    if (owner.format() > STATE_FORMAT) {
      throw new UserError(
          "Cannot add to %s: a later newsmill wrote it. Use that version, or another --output."
              .formatted(shown));
    }
  }
}
