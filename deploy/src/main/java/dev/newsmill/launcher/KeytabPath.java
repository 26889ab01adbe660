package dev.newsmill.launcher;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Spark reads --keytab both as a file's name and as a URI, and so fails on a space in it. */
final class KeytabPath {
  private KeytabPath() {}

  static boolean isUsableBySpark(String path) {
    try {
      URI uri = new URI(path);
      return uri.isAbsolute() || path.equals(uri.getPath());
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Options of spark-submit, with a link in place of a keytab whose path does not suit it. */
  static List<String> linkIfNeeded(List<String> arguments) throws IOException {
    int value = arguments.indexOf("--keytab") + 1;
    if (value == 0 || isUsableBySpark(arguments.get(value))) {
      return arguments;
    }
    Path folder = Files.createTempDirectory("newsmill-keytab");
    Path link = folder.resolve("user.keytab");
    folder.toFile().deleteOnExit();
    link.toFile().deleteOnExit();
    Files.createSymbolicLink(link, Path.of(arguments.get(value)).toAbsolutePath());
    List<String> linked = new ArrayList<>(arguments);
    linked.set(value, link.toString());
    return linked;
  }
}
