package dev.newsmill.corpus.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** A file on any of Hadoop's file systems, as the channel that a zip reader seeks in. */
final class HadoopChannel implements SeekableByteChannel {
  private final FSDataInputStream in;
  private final long size;

  /** The reader asks for a few bytes at a time, and backwards while it looks for the index. */
  private final byte[] block = new byte[1 << 16];

  private long blockStart = -1;
  private long position;
  private long bytesLeft;

  HadoopChannel(FSDataInputStream in, long size) {
    this.in = in;
    this.size = size;
  }

  /** Fails once more than this has been read from now on. */
  void limitReads(long bytes) {
    bytesLeft = bytes;
  }

  boolean isExhausted() {
    return bytesLeft < 0;
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (position >= size) {
      return -1;
    }
    int offset = (int) (position % block.length);
    int length = (int) Math.min(block.length, size - position + offset);
    if (blockStart != position - offset) {
      blockStart = position - offset;
      in.seek(blockStart);
      in.readFully(block, 0, length);
    }
    int count = Math.min(target.remaining(), length - offset);
    target.put(block, offset, count);
    position += count;
    bytesLeft -= count;
    if (isExhausted()) {
      throw new IOException("Read more than was allowed");
    }
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long newSize) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  /** The stream is its opener's to close. */
  @Override
  public void close() {}
}
