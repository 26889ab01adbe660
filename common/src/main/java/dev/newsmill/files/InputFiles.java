package dev.newsmill.files;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Input listing: expands the files, folders and globs of --input into files, each once, in a stable
 * order, and never from the output.
 */
public final class InputFiles {
  private final Storage storage;
  private final @Nullable Path output;
  private final Set<Path> seen = new HashSet<>();

  /** {@code output} is the {@link Storage#real} path of the job's output folder. */
  public InputFiles(Storage storage, Path output) {
    this.storage = storage;
    this.output = output;
  }

  /** For a command that writes nothing. */
  @Internal
  public InputFiles(Storage storage) {
    this.storage = storage;
    output = null;
  }

  /** The files of one file, folder or glob, less those that an earlier call gave. */
  public List<FileStatus> list(String input) throws IOException {
    Path path = storage.resolve(input);
    if (output != null && Storage.isWithin(Storage.real(path), output)) {
      throw new UserError(
          "The output folder %s holds the input %s. Choose another --output."
              .formatted(Storage.display(output), input));
    }
    List<FileStatus> matches = matches(path);
    // A table may be missing for the moment, so the path counts even if nothing is there.
    ReplacementMarker.requireWhole(
        storage.of(path),
        Stream.concat(Stream.of(path), matches.stream().map(FileStatus::getPath))
            .map(Path::getParent)
            .filter(Objects::nonNull)
            .toList());
    if (matches.isEmpty()) {
      throw new UserError(
          "Nothing is at %s. Check the --input%s."
              .formatted(
                  Storage.display(path),
                  storage.localPaths() || input.contains(":/")
                      ? ""
                      : ": a path with no scheme is on the cluster's default file system"));
    }
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus match : matches) {
      collect(match, files);
    }
    return files;
  }

  // A name such as "crawl [2020]" is a file first and a pattern second.
  private List<FileStatus> matches(Path path) throws IOException {
    Optional<FileStatus> literal = storage.status(path);
    if (literal.isPresent()) {
      return List.of(literal.get());
    }
    FileStatus[] found = storage.of(path).globStatus(path);
    return found == null
        ? List.of()
        : Arrays.stream(found)
            .filter(s -> namesAllHiddenParts(path, s.getPath()))
            .sorted()
            .toList();
  }

  /** As in a shell, a hidden name at any depth needs its own "." or "_" in the pattern. */
  private static boolean namesAllHiddenParts(Path pattern, Path match) {
    // Not by position, since braces may span folders.
    List<String> segments = new ArrayList<>();
    for (String segment : StringUtils.split(pattern.toUri().getPath(), '/')) {
      boolean inBraces = StringUtils.containsAny(segment, "{}");
      segments.addAll(inBraces ? List.of(StringUtils.split(segment, "{,}")) : List.of(segment));
    }
    for (Path part = match; part != null; part = part.getParent()) {
      if (isHidden(part) && !consumeSegment(part.getName(), segments)) {
        return false;
      }
    }
    return true;
  }

  private static boolean consumeSegment(String name, List<String> segments) {
    return segments.stream()
        .filter(piece -> piece.charAt(0) == name.charAt(0))
        .filter(piece -> FilenameUtils.wildcardMatch(name, piece))
        .findFirst()
        .map(segments::remove)
        .isPresent();
  }

  private void collect(FileStatus status, List<FileStatus> files) throws IOException {
    Path real = Storage.real(status.getPath());
    if ((output != null && Storage.isWithin(real, output)) || !seen.add(real)) {
      return;
    }
    if (!status.isDirectory()) {
      files.add(status);
      return;
    }
    FileStatus[] children = storage.of(status.getPath()).listStatus(status.getPath());
    if (Arrays.stream(children)
        .anyMatch(child -> child.getPath().getName().equals(ReplacementMarker.MARKER))) {
      throw ReplacementMarker.refusal(status.getPath());
    }
    for (FileStatus child : visible(children)) {
      collect(child, files);
    }
  }

  private static List<FileStatus> visible(FileStatus[] statuses) {
    return Arrays.stream(statuses).filter(s -> !isHidden(s.getPath())).sorted().toList();
  }

  /** Hadoop's convention for markers, checksums and unfinished work. */
  public static boolean isHidden(Path path) {
    return isHidden(path.getName());
  }

  /** Nexis names a document after its headline, which may begin with anything. */
  @Internal
  public static boolean isHidden(String name) {
    return (name.startsWith(".") || name.startsWith("_")) && !name.matches("(?i)(?!\\._).*\\.docx");
  }
}
