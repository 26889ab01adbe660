package dev.newsmill.entitygraph.dump;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.files.Storage;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** One table's dump, of which only the header has been read. */
public record DumpFile(URI uri, long size, boolean isPacked, Header header)
    implements Serializable {
  private static final Pattern AS_PUBLISHED =
      Pattern.compile("([a-z_0-9]+wik[a-z]+)-(?:(\\d{8})-)?");

  static DumpFile of(Storage storage, FileStatus status) throws IOException {
    URI uri = status.getPath().toUri();
    try (DumpReader reader = open(storage, uri)) {
      return new DumpFile(uri, status.getLen(), reader.isPacked(), reader.header());
    }
  }

  public DumpReader open(Storage storage) throws IOException {
    return open(storage, uri);
  }

  private static DumpReader open(Storage storage, URI uri) throws IOException {
    Path path = new Path(uri);
    return new DumpReader(storage.of(path).open(path), Storage.display(path));
  }

  public String name() {
    return new Path(uri).getName();
  }

  public boolean has(String column) {
    return header.columns().contains(column);
  }

  /** As in enwiki; empty if neither the header nor the name says. */
  String wiki() {
    return header.database().isEmpty() ? fromName(1) : header.database();
  }

  String wikiByName() {
    return fromName(1);
  }

  /** As in 20260101; empty if the name does not say. */
  String date() {
    return fromName(2);
  }

  private String fromName(int group) {
    Matcher published = AS_PUBLISHED.matcher(name());
    return published.lookingAt() ? requireNonNullElse(published.group(group), "") : "";
  }
}
