package org.ringcensus.internal.spark;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;

/**
 * The temporary folder of a local Spark run. It goes when the JVM ends. One that a killed run left
 * is known by its free file lock, and the next run removes it.
 */
final class Scratch {
  private static final String PREFIX = "ringcensus-spark-";
  private static final String LOCK = "in-use";

  private static @Nullable Path folder;

  /** Held, and so kept from the garbage collector, for the life of the JVM. */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable FileLock lock;

  private Scratch() {}

  static synchronized Path folder() throws IOException {
    if (folder == null) {
      Path own = Files.createTempDirectory(PREFIX);
      Path unnamed = Files.createFile(own.resolve(LOCK + ".new"));
      lock = FileChannel.open(unnamed, StandardOpenOption.WRITE).lock();
      Files.move(unnamed, own.resolve(LOCK));
      File file = own.toFile();
      // Spark stops itself through the same manager, at a higher priority, so this comes after.
      ShutdownHookManager.get().addShutdownHook(() -> FileUtil.fullyDelete(file), 0);
      // The compression libraries unpack their native code, and leave it behind when killed.
      System.getProperties().putIfAbsent("org.xerial.snappy.tempdir", own.toString());
      System.getProperties().putIfAbsent("ZstdTempFolder", own.toString());
      removeAbandoned(own);
      folder = own;
    }
    return folder;
  }

  private static void removeAbandoned(Path own) throws IOException {
    try (DirectoryStream<Path> others = Files.newDirectoryStream(own.getParent(), PREFIX + "*")) {
      for (Path other : others) {
        if (!other.equals(own) && isAbandoned(other, own)) {
          FileUtil.fullyDelete(other.toFile());
        }
      }
    }
  }

  private static boolean isAbandoned(Path other, Path own) {
    try {
      if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(other).equals(Files.getOwner(own))) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException notOurs) {
      return false;
    }
  }
}
