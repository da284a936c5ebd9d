package org.ringcensus.internal.plan;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file of packed entries, which are written and read a page at a time. It is made with
 * its first page. On Unix it has no name while it is open, so not even a killed process leaves it
 * behind.
 */
final class SpillFile implements Closeable {
  private static final int PAGE_BYTES = 1 << 16;

  private final Path folder;
  private final Packer unwritten = new Packer();
  private @Nullable FileChannel channel;
  private long end;

  SpillFile(Path folder) {
    this.folder = folder;
  }

  /** Returns where to pack one more entry. */
  Packer nextEntry() {
    if (unwritten.size() >= PAGE_BYTES) {
      flush();
    }
    return unwritten;
  }

  /** Writes out the entries so far, and returns the position after them. */
  long flush() {
    if (unwritten.size() > 0) {
      ByteBuffer[] parts = {
        ByteBuffer.allocate(Integer.BYTES).putInt(0, unwritten.size()),
        ByteBuffer.wrap(unwritten.take())
      };
      try {
        while (parts[1].hasRemaining()) {
          end += channel().write(parts);
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }
    return end;
  }

  /** A cursor on the entries from a position to the end of those that exist now. */
  final class Entries {
    private final long to = flush();
    private long position;

    /** Is at the next entry, whenever {@link #hasMore} has said that there is one. */
    Unpacker page = new Unpacker(new byte[0]);

    Entries(long from) {
      position = from;
    }

    boolean hasMore() {
      if (!page.hasMore() && position < to) {
        page = new Unpacker(read(read(Integer.BYTES).getInt(0)).array());
      }
      return page.hasMore();
    }

    private ByteBuffer read(int length) {
      ByteBuffer buffer = ByteBuffer.allocate(length);
      try {
        while (buffer.hasRemaining()) {
          if (channel().read(buffer, position + buffer.position()) < 0) {
            throw new EOFException("the file is cut short");
          }
        }
      } catch (IOException e) {
        throw failure(e);
      }
      position += length;
      return buffer;
    }
  }

  private FileChannel channel() throws IOException {
    if (channel == null) {
      Path file = Files.createTempFile(folder, "ringcensus-", ".spill");
      channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    }
    return channel;
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        new IOException("cannot spill to " + folder + ": " + cause.getMessage()));
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
