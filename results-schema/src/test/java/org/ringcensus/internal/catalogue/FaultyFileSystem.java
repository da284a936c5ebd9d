package org.ringcensus.internal.catalogue;

import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FsStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk under another scheme, where a test sees each change first and can fail it. */
public abstract class FaultyFileSystem extends PlainLocalFileSystem {
  /** Is told of each change, as "rename /a/b", and stops it by throwing. */
  public interface Fault {
    Fault NONE = change -> {};

    void before(String change) throws IOException;

    /** Is told likewise of each open, read, listing or look at a file's status. */
    default void beforeReading(String call) throws IOException {}

    /** Returns the space that the file system reports. */
    default long freeBytes() {
      return Long.MAX_VALUE;
    }
  }

  /** The fault of the next run. A file system keeps its own, so a dead run's threads stay dead. */
  public static volatile Fault next = Fault.NONE;

  private final Fault fault = next;

  /** Renames in one step, as a local disk and HDFS do. */
  public static final class Disk extends FaultyFileSystem {
    public static final String SCHEME = "viewfs";

    @Override
    public URI getUri() {
      return URI.create(SCHEME + ":///");
    }
  }

  /** Renames by a copy, which can stop half way, and a delete. */
  public static final class Store extends FaultyFileSystem {
    public static final String SCHEME = "store";

    @Override
    public URI getUri() {
      return URI.create(SCHEME + ":///");
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
      try (OutputStream out = create(to, false)) {
        out.write(Files.readAllBytes(pathToFile(from).toPath()));
      }
      return delete(from, false);
    }
  }

  /** Gives both schemes to every storage that is named from now on. */
  public static void register() {
    System.setProperty("spark.hadoop.fs.viewfs.impl", Disk.class.getName());
    System.setProperty("spark.hadoop.fs.store.impl", Store.class.getName());
    System.setProperty("spark.hadoop.fs.viewfs.impl.disable.cache", "true");
    System.setProperty("spark.hadoop.fs.store.impl.disable.cache", "true");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    announce("rename", to);
    return super.rename(from, to);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    announceReading("status", path);
    return super.getFileStatus(path);
  }

  @Override
  public FsStatus getStatus(Path path) {
    return new FsStatus(Long.MAX_VALUE, 0, fault.freeBytes());
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    announceReading("list", path);
    return super.listStatus(path);
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    announceReading("open", path);
    FSDataInputStream in = super.open(path, bufferSize);
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public int read() throws IOException {
            return in.read();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            announceReading("read", path);
            return in.read(bytes, offset, length);
          }

          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }

          @Override
          public long getPos() throws IOException {
            return in.getPos();
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }

          @Override
          public void close() throws IOException {
            in.close();
          }
        });
  }

  private void announceReading(String verb, Path path) throws IOException {
    if (!path.getName().contains(".lock.")) {
      fault.beforeReading(verb + " " + path.toUri().getPath());
    }
  }

  /** Removes a folder file by file. */
  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    File file = pathToFile(path);
    String[] children = recursive ? file.list() : null;
    if (children != null) {
      Arrays.sort(children);
      for (String child : children) {
        delete(new Path(path, child), true);
      }
    } else if (file.isFile()) {
      announce("delete", path);
    }
    return super.delete(path, false);
  }

  /** A write that fails has written half of its bytes. */
  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, FsPermission permission) throws IOException {
    announce("create", path);
    return new FilterOutputStream(super.createOutputStreamWithMode(path, append, permission)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length / 2);
        announce("write", path);
        out.write(bytes, offset + length / 2, length - length / 2);
      }
    };
  }

  /** Locks are spared, since one that names this live JVM would cost ten seconds to outlast. */
  private void announce(String verb, Path path) throws IOException {
    if (!path.getName().contains(".lock.")) {
      fault.before(verb + " " + path.toUri().getPath());
    }
  }

  /** Fails the first change that matches a pattern, and as in a dead process all that follow. */
  public static Fault deathAt(String pattern) {
    boolean[] dead = {false};
    return change -> {
      dead[0] |= change.matches(pattern);
      if (dead[0]) {
        throw new IOException("dead");
      }
    };
  }
}
