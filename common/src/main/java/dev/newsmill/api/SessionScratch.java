package dev.newsmill.api;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.job.SharedSettings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.apache.spark.sql.SparkSession;

/** The library's scratch folder in one Spark application, which is deleted when that ends. */
final class SessionScratch extends SparkListener {
  private static final String SETTING = "spark.newsmill.scratch";
  private static final FsPermission OWNER_ONLY = new FsPermission("700");

  private record Key(SparkContext application, Path parent) {}

  private static final Map<Key, Path> FOLDERS = new HashMap<>();

  private final Key key;
  private final FileSystem fs;
  private final Path folder;

  private SessionScratch(Key key, FileSystem fs, Path folder) {
    this.key = key;
    this.fs = fs;
    this.folder = folder;
  }

  static Path of(SparkSession session, Storage storage) throws IOException {
    SparkContext application = session.sparkContext();
    String chosen = session.conf().get(SETTING, "");
    Path parent =
        chosen.isEmpty() && application.isLocal()
            ? new Storage(storage.hadoop(), true).resolve(System.getProperty("java.io.tmpdir"))
            : storage.resolve(chosen.isEmpty() ? "." : chosen);
    Key key = new Key(application, parent);
    synchronized (FOLDERS) {
      Path folder = FOLDERS.get(key);
      if (folder == null) {
        folder = create(key, storage.of(parent));
        FOLDERS.put(key, folder);
      }
      return folder;
    }
  }

  private static Path create(Key key, FileSystem fs) throws IOException {
    Path folder = new Path(key.parent(), SharedSettings.scratchName());
    try {
      if (!fs.mkdirs(key.parent()) || !FileSystem.mkdirs(fs, folder, OWNER_ONLY)) {
        throw new IOException("Cannot make " + folder);
      }
    } catch (IOException e) {
      throw new UserError(refusal(key.parent(), "no folder can be made there"), e);
    }
    if (Storage.isLocal(folder) && !key.application().isLocal() && !isSeenByTasks(key, folder)) {
      fs.delete(folder, true);
      throw new UserError(refusal(key.parent(), "the executors have other disks than the driver"));
    }
    key.application().addSparkListener(new SessionScratch(key, fs, folder));
    return folder;
  }

  private static boolean isSeenByTasks(Key key, Path folder) {
    return JavaSparkContext.fromSparkContext(key.application())
        .parallelize(List.of(Storage.display(folder)), 1)
        .map(name -> new File(name).isDirectory())
        .first();
  }

  private static String refusal(Path parent, String cause) {
    return "Cannot keep scratch files in %s: %s. Set %s in the session to a folder that you may write to and every executor can reach."
        .formatted(Storage.display(parent), cause, SETTING);
  }

  @Override
  public void onApplicationEnd(SparkListenerApplicationEnd end) {
    synchronized (FOLDERS) {
      FOLDERS.remove(key);
    }
    try {
      fs.delete(folder, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
