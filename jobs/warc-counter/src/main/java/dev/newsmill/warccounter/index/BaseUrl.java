package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.IOException;
import java.io.Serializable;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;

/**
 * Where the paths of a crawl begin. It is resolved on the driver, so that tasks read it alike.
 *
 * @param root that of the file system on which a path with no scheme lies
 */
@Internal
public record BaseUrl(String base, String root) implements Serializable {
  public static BaseUrl of(String typed, Storage storage) throws IOException {
    return new BaseUrl(
        RemoteFile.isUrl(typed) ? typed : storage.resolve(typed).toString(),
        storage.resolve("/").toString());
  }

  public boolean isOnTheWeb() {
    return RemoteFile.isUrl(base);
  }

  public String below(String path) {
    return normalized(join(base, path));
  }

  /** Like {@link #below}, but a URL or an absolute path stands for itself. */
  String locate(String name) {
    if (name.contains(":/")) {
      return normalized(name);
    }
    return name.startsWith("/")
        ? new Path(new Path(root), new Path(null, null, name)).toString()
        : below(name);
  }

  public static String join(String base, String path) {
    return StringUtils.stripEnd(base, "/") + "/" + StringUtils.stripStart(path, "/");
  }

  private static String normalized(String location) {
    return RemoteFile.isUrl(location) ? location : new Path(location).toString();
  }
}
