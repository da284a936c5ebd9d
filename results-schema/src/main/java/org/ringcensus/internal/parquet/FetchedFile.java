package org.ringcensus.internal.parquet;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read once from where it is stored, into memory or a temporary file. So the
 * bytes that are decoded are those that were hashed, and an error in decoding them cannot be one of
 * the network.
 */
public final class FetchedFile implements InputFile, Closeable {
  private static final int BUFFER_BYTES = 1 << 20;
  private static final long MOST_IN_MEMORY = 1 << 28;

  private final long length;
  private final byte[] held;
  private final @Nullable FileChannel copy;

  /** The first failure to read the temporary file. Parquet would pass it on in disguise. */
  private @Nullable IOException fault;

  private FetchedFile(long length, byte[] held, @Nullable FileChannel copy) {
    this.length = length;
    this.held = held;
    this.copy = copy;
  }

  /** Takes over a file that is in memory. */
  public static FetchedFile of(byte[] held) {
    return new FetchedFile(held.length, held, null);
  }

  /** Reads so many bytes from a stream, and throws if it ends before. */
  public static FetchedFile fetch(InputStream in, long length) throws IOException {
    Runtime jvm = Runtime.getRuntime();
    return fetch(
        in, length, Math.min(MOST_IN_MEMORY, jvm.maxMemory() / 8 / jvm.availableProcessors()));
  }

  static FetchedFile fetch(InputStream in, long length, long memory) throws IOException {
    if (length <= memory) {
      byte[] held = new byte[(int) length];
      fill(in, held, held.length);
      return new FetchedFile(length, held, null);
    }
    Path name = Files.createTempFile("ringcensus-", ".parquet");
    FileChannel copy = FileChannel.open(name, READ, WRITE, DELETE_ON_CLOSE);
    try {
      byte[] buffer = new byte[BUFFER_BYTES];
      OutputStream out = Channels.newOutputStream(copy);
      for (long done = 0; done < length; done += buffer.length) {
        int count = (int) Math.min(buffer.length, length - done);
        fill(in, buffer, count);
        out.write(buffer, 0, count);
      }
    } catch (IOException e) {
      copy.close();
      throw e;
    }
    return new FetchedFile(length, new byte[0], copy);
  }

  private static void fill(InputStream in, byte[] bytes, int count) throws IOException {
    for (int done = 0; done < count; done += BUFFER_BYTES) {
      int wanted = Math.min(BUFFER_BYTES, count - done);
      if (in.readNBytes(bytes, done, wanted) < wanted) {
        throw new EOFException("a file ended before its stated size");
      }
    }
  }

  /** Throws if the copy could not be read, which says nothing about the file. */
  void requireNoFault() throws IOException {
    if (fault != null) {
      throw fault;
    }
  }

  @Override
  public long getLength() {
    return length;
  }

  @Override
  public SeekableInputStream newStream() {
    FetchedBytes bytes = new FetchedBytes();
    return new DelegatingSeekableInputStream(bytes) {
      @Override
      public long getPos() {
        return bytes.position;
      }

      @Override
      public void seek(long position) {
        bytes.position = position;
      }
    };
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      copy.close();
    }
  }

  /** Parquet names a file so in its errors, which follow the file's real name. */
  @Override
  public String toString() {
    return "the file";
  }

  private final class FetchedBytes extends InputStream {
    long position;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
      if (position < 0 || position >= length) {
        return -1;
      }
      int count = (int) Math.min(Math.min(wanted, BUFFER_BYTES), length - position);
      if (copy == null) {
        System.arraycopy(held, (int) position, bytes, offset, count);
      } else {
        try {
          count = copy.read(ByteBuffer.wrap(bytes, offset, count), position);
        } catch (IOException e) {
          fault = e;
          throw e;
        }
      }
      position += Math.max(0, count);
      return count;
    }
  }
}
