package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Span;
import java.io.IOException;
import java.util.OptionalLong;

/** A file of which only some byte ranges are wanted, each at the cost of one request. */
@Internal
public interface RangeSource extends ByteSource {
  /** Says which bytes the next reads want, so that no others are asked for. */
  void expect(Span range) throws IOException;

  /** The file's length, once a read has shown that ranges of it can be had. */
  OptionalLong seekableLength() throws IOException;

  /** A range as a file of its own. */
  default ByteSource slice(Span range) {
    long size = range.end() - range.start();
    return (offset, into, from, length) ->
        offset >= size
            ? -1
            : read(range.start() + offset, into, from, (int) Math.min(length, size - offset));
  }

  /** The bytes of a small range; fewer if the file ends within it. */
  default byte[] bytes(Span range) throws IOException {
    expect(range);
    return new SourceStream(slice(range)).readAllBytes();
  }
}
