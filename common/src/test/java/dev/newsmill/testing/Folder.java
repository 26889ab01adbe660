package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A folder on any file system. */
public record Folder(FileSystem fs, Path path) {
  public Folder child(String name) {
    return new Folder(fs, path(name));
  }

  public Path path(String name) {
    return new Path(path, "./" + name);
  }

  public Folder on(FileSystem other) {
    return new Folder(other, path);
  }

  public Path write(String name, String text) throws IOException {
    try (OutputStream out = fs.create(path(name))) {
      out.write(text.getBytes(UTF_8));
    }
    return path(name);
  }

  public String read(String name) throws IOException {
    try (InputStream in = fs.open(path(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  public boolean has(String name) throws IOException {
    return fs.exists(path(name));
  }

  /** Hidden ones too. */
  public List<String> names() throws IOException {
    return Arrays.stream(fs.listStatus(path)).map(entry -> entry.getPath().getName()).toList();
  }

  /** The text of every file at any depth, by its path below this folder. */
  public Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (FileStatus entry : fs.exists(path) ? fs.listStatus(path) : new FileStatus[0]) {
      String name = entry.getPath().getName();
      if (entry.isFile()) {
        files.put(name, read(name));
      } else {
        child(name).files().forEach((below, text) -> files.put(name + "/" + below, text));
      }
    }
    return files;
  }
}
