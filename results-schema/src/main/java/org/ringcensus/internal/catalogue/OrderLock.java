package org.ringcensus.internal.catalogue;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.ringcensus.InvalidInputException;

/**
 * Keeps two runs from writing one order, on any file system, and never outlives its run.
 *
 * <p>Each run creates a file of its own and touches it every second. Another file belongs to a dead
 * run if it names a process of this machine that has ended, or stays untouched for ten seconds; it
 * is then removed. A run whose file has been removed does not publish.
 */
final class OrderLock implements Closeable {
  private static final Duration BEAT = Duration.ofSeconds(1);
  private static final Duration SILENCE = Duration.ofSeconds(10);
  private static final String MACHINE = machine();

  private final Storage storage;
  private final Slot slot;
  private final String prefix;
  private final String name;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread heart = new Thread(this::beat, "order-lock");

  private OrderLock(Storage storage, Slot slot) {
    this.storage = storage;
    this.slot = slot;
    prefix = slot.name() + ".lock.";
    name = prefix + MACHINE + "." + ProcessHandle.current().pid() + "." + Tokens.next();
  }

  /** Takes the lock, or throws {@link InvalidInputException} if a live run has it. */
  static OrderLock acquire(Storage storage, Slot slot) throws IOException {
    OrderLock lock = new OrderLock(storage, slot);
    boolean held = false;
    try {
      lock.create();
      lock.heart.setDaemon(true);
      lock.heart.start();
      for (String rival : lock.rivals()) {
        lock.outlast(rival);
      }
      held = true;
      return lock;
    } finally {
      if (!held) {
        lock.close();
      }
    }
  }

  /** Throws if another run has taken this one for dead. */
  void requireHeld() throws IOException {
    if (!storage.exists(path(name))) {
      throw new IOException("another run has taken over " + slot + " in " + storage.display(""));
    }
  }

  private List<String> rivals() throws IOException {
    return storage.list(Slot.WORK).stream()
        .filter(file -> file.startsWith(prefix) && !file.equals(name))
        .toList();
  }

  /**
   * Waits until a rival has gone or proved dead. Two runs that start together see each other, and
   * the one with the greater name gives way at the first sign of life; the other waits for that.
   */
  private void outlast(String rival) throws IOException {
    Optional<Long> touched = lastTouched(rival);
    long silentSince = System.nanoTime();
    int signsAllowed = name.compareTo(rival) < 0 ? 3 : 0;
    while (touched.isPresent()
        && !hasEnded(rival)
        && System.nanoTime() - silentSince < SILENCE.toNanos()) {
      pause(BEAT.dividedBy(10));
      Optional<Long> now = lastTouched(rival);
      if (now.isPresent() && !now.equals(touched)) {
        silentSince = System.nanoTime();
        if (signsAllowed-- == 0) {
          throw new InvalidInputException(
              "another run is writing "
                  + slot
                  + " into "
                  + storage.display("")
                  + "; wait for it to end");
        }
      }
      touched = now;
    }
    storage.delete(path(rival));
  }

  private boolean hasEnded(String rival) {
    String[] parts = rival.substring(prefix.length()).split("\\.", -1);
    return parts.length == 3
        && parts[0].equals(MACHINE)
        && parts[1].matches("[0-9]{1,18}")
        && (ProcessHandle.of(Long.parseLong(parts[1])).isEmpty() || isZombie(parts[1]));
  }

  /** A killed process stays in the table until its parent asks after it. */
  private static boolean isZombie(String pid) {
    try {
      return Files.readString(Path.of("/proc", pid, "status")).contains("\nState:\tZ");
    } catch (IOException gone) {
      return false;
    }
  }

  private Optional<Long> lastTouched(String file) throws IOException {
    return storage.status(path(file)).map(FileStatus::getModificationTime);
  }

  private void create() throws IOException {
    try {
      touch();
    } catch (FileNotFoundException e) {
      // A run that was ending has removed the empty folder between our making it and using it.
      touch();
    }
  }

  private void touch() throws IOException {
    storage.write(path(name), new byte[0]);
  }

  private void beat() {
    while (!pause(BEAT)) {
      try {
        if (storage.exists(path(name))) {
          touch();
        }
      } catch (IOException passing) {
        // The next beat tries again. If all fail, requireHeld finds out whether that mattered.
      }
    }
  }

  /** Waits, and returns whether the lock has been closed. */
  private boolean pause(Duration time) {
    try {
      return closed.await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted while holding a lock", e);
    }
  }

  private static String path(String file) {
    return Slot.WORK + "/" + file;
  }

  /** Names the set of processes that this one can see: one boot of a kernel, and one container. */
  private static String machine() {
    try {
      String boot = Files.readString(Path.of("/proc/sys/kernel/random/boot_id"));
      Path namespace = Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
      return Integer.toHexString(Objects.hash(boot, namespace.toString()));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Tokens.next();
    }
  }

  @Override
  public void close() throws IOException {
    closed.countDown();
    try {
      heart.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    storage.delete(path(name));
    storage.deleteIfEmpty(Slot.WORK);
  }
}
