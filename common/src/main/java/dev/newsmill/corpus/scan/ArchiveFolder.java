package dev.newsmill.corpus.scan;

import static java.util.Objects.requireNonNull;

import dev.newsmill.corpus.archive.Archive;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** An open archive, listed by the rules for a folder. */
final class ArchiveFolder implements Closeable {
  private static final Pattern HIDDEN_DATA =
      Pattern.compile("(?i)_.*\\.(?:txt|csv|tsv|html?|xlsx|rtf|pdf)");

  private final CheckedFile file;
  private final Archive archive;
  private final Tally tally;
  private final Deque<SourceFile> waiting = new ArrayDeque<>();
  private final Map<SourceFile, Archive.Entry> entries = new HashMap<>();
  private boolean listed;

  ArchiveFolder(CheckedFile file, Tally tally) {
    this.file = file;
    this.tally = tally;
    archive = file.content().archive().orElseThrow();
  }

  SourceFile source() {
    return file.source();
  }

  /** The next file to read; null after the last. */
  @Nullable SourceFile next(ReadLimit limit) throws IOException {
    // A sample must not wait for the rest of a large entry to be skipped.
    while (waiting.isEmpty() && !(listed && tally.partial)) {
      List<Archive.Entry> more = archive.nextEntries(limit.entries(), limit.spillBytes());
      if (more.isEmpty()) {
        break;
      }
      listed = true;
      entries.clear();
      more.forEach(this::add);
      Listing listing = Listing.ofEntries(entries.keySet());
      listing.addTo(tally);
      waiting.addAll(listing.files());
    }
    return waiting.poll();
  }

  OpenFile open(SourceFile entry) throws IOException {
    return file.content().entry(requireNonNull(entries.get(entry)), entry);
  }

  /** An archive that was unpacked in its folder may have left files of any name there. */
  boolean isUnpackedBeside(SourceFile entry, Storage storage) throws IOException {
    String inside = entry.name().substring(source().name().length());
    return storage
        .status(new Path(source().path().getParent() + inside))
        .filter(status -> status.isFile() && status.getLen() == entry.size())
        .isPresent();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void add(Archive.Entry entry) {
    List<String> parts =
        Stream.of(StringUtils.split(entry.name(), '/'))
            .filter(part -> !part.matches("\\.\\.?"))
            .toList();
    String inside = "/" + String.join("/", parts);
    SourceFile found =
        new SourceFile(
            new Path(source().path() + inside), source().name() + inside, entry.size(), false);
    if (parts.isEmpty() || parts.stream().anyMatch(InputFiles::isHidden)) {
      if (HIDDEN_DATA.matcher(found.path().getName()).matches()) {
        tally.skip(
            found.name(), "its name begins with _, which marks a file as hidden. Rename it.");
      }
    } else if (entries.put(found, entry) != null) {
      tally.skip(found.name(), "a later entry of its archive has the same name.");
    }
  }
}
