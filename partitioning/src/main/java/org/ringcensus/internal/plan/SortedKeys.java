package org.ringcensus.internal.plan;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * The keys that a bucket has received, once each and rising as unsigned bytes. There may be any
 * number: whenever they fill the task's room they are sorted and spilled as a run, and the runs are
 * merged at the end.
 */
public final class SortedKeys implements Closeable {
  private final SpillRoom room;
  private final List<SpilledRun> runs = new ArrayList<>();
  private KeyTable table = new KeyTable();
  private final SpillFile file;

  private SortedKeys(SpillRoom room) {
    this.room = room;
    file = new SpillFile(room.folder());
  }

  /**
   * Gives each key of some blocks to a consumer, which may keep it but not change it.
   *
   * @param blocks as {@link Buckets} sends them
   * @return the number of runs that were spilled
   */
  public static int forEach(Iterable<byte[]> blocks, SpillRoom room, Consumer<byte[]> keys)
      throws IOException {
    try (SortedKeys sorted = new SortedKeys(room)) {
      blocks.forEach(sorted::add);
      sorted.merge(keys);
      return sorted.runs.size();
    }
  }

  private void add(byte[] block) {
    table.add(block);
    if (table.exceeds(room.bytes())) {
      spill();
    }
  }

  private void spill() {
    long start = file.flush();
    table.forEachDistinct(key -> file.nextEntry().bytes(key));
    table = new KeyTable();
    runs.add(new SpilledRun(file.new Entries(start)));
  }

  private void merge(Consumer<byte[]> keys) {
    if (runs.isEmpty()) {
      table.forEachDistinct(keys);
      return;
    }
    spill();
    PriorityQueue<SpilledRun> heads =
        new PriorityQueue<>((a, b) -> Arrays.compareUnsigned(a.key, b.key));
    runs.stream().filter(SpilledRun::advance).forEach(heads::add);
    for (byte[] last = null; !heads.isEmpty(); ) {
      SpilledRun least = heads.remove();
      if (!Arrays.equals(least.key, last)) {
        last = least.key;
        keys.accept(last);
      }
      if (least.advance()) {
        heads.add(least);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A cursor on the keys of one run. */
  private static final class SpilledRun {
    private final SpillFile.Entries entries;
    byte[] key = {};

    SpilledRun(SpillFile.Entries entries) {
      this.entries = entries;
    }

    /** Moves to the next key, and returns whether there is one. */
    boolean advance() {
      boolean more = entries.hasMore();
      key = more ? entries.page.bytes() : key;
      return more;
    }
  }
}
