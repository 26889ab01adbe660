package dev.newsmill.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Estimates how much text an input on this machine's disk holds, without opening any file. */
final class InputSize {
  private static final Pattern UNCOMPRESSED =
      Pattern.compile("(?i).*\\.(csv|tsv|txt|(nd)?jsonl?|html?|xml)");

  /** News text compresses to about a third or a quarter. */
  private static final int COMPRESSION = 4;

  private static final int MAX_FILES = 5000;

  private InputSize() {}

  /** False also where it cannot tell quickly: for a URI, a glob, or very many files. */
  static boolean isBelow(long bytes, List<String> inputs) {
    long left = bytes;
    for (int i = 0; i < inputs.size() && left > 0; i++) {
      try (Stream<Path> all = Files.walk(Path.of(inputs.get(i)), FileVisitOption.FOLLOW_LINKS)) {
        List<Path> files = all.limit(MAX_FILES).toList();
        left =
            files.size() < MAX_FILES ? left - files.stream().mapToLong(InputSize::text).sum() : 0;
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        return false; // The job reads it, or says what is wrong with it.
      }
    }
    return left > 0;
  }

  private static long text(Path file) {
    long size = Files.isRegularFile(file) ? file.toFile().length() : 0;
    return UNCOMPRESSED.matcher(file.toString()).matches() ? size : COMPRESSION * size;
  }
}
