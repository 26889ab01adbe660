package dev.newsmill.launcher;

import dev.newsmill.settings.Flag;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Side files such as --stop-words, which a driver on the cluster cannot read from this machine. */
final class LocalSideFiles {
  private LocalSideFiles() {}

  /**
   * Copies those that are here to temporary files for shipping, and puts the copies' names into
   * {@code values}. YARN stumbles over commas, # and a leading _ in the user's own names.
   */
  static List<Path> copy(List<Flag> flags, Map<String, Object> values) throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Flag flag : flags) {
      if (flag.valueLabel().equals(Flag.SIDE_FILE)
          && values.get(flag.key()) instanceof String name
          && isHere(Path.of(name))) {
        Path copy = Files.createTempFile("newsmill-" + flag.key(), "");
        try (InputStream in = Files.newInputStream(Path.of(name))) {
          Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        values.put(flag.key(), String.valueOf(copy.getFileName()));
        copies.add(copy);
      }
    }
    return copies;
  }

  static boolean isHere(Path file) {
    return Files.isReadable(file) && !Files.isDirectory(file);
  }
}
