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
import java.util.Optional;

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
      Optional<Path> file = namedBy(flag, values);
      if (file.isPresent()) {
        Path copy = Files.createTempFile("newsmill-" + flag.key(), "");
        try (InputStream in = Files.newInputStream(file.get())) {
          Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        values.put(flag.key(), String.valueOf(copy.getFileName()));
        copies.add(copy);
      }
    }
    return copies;
  }

  /** The flag's value, if it is a side file on this machine. */
  static Optional<Path> namedBy(Flag flag, Map<String, Object> values) {
    return flag.valueLabel().equals(Flag.SIDE_FILE) && values.get(flag.key()) instanceof String name
        ? Optional.of(Path.of(name)).filter(LocalSideFiles::isHere)
        : Optional.empty();
  }

  static boolean isHere(Path file) {
    return Files.isReadable(file) && !Files.isDirectory(file);
  }
}
