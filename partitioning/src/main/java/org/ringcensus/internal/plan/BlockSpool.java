package org.ringcensus.internal.plan;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Keeps what a task sends until someone takes it: in memory at first, and past a quarter of the
 * task's room in a file. The blocks come back in the order in which they were sent.
 */
public final class BlockSpool implements Emitter, Iterable<BlockSpool.Sent>, Closeable {
  /** A block, and the task of the next stage that it is for. */
  @SuppressWarnings("ArrayRecordComponent") // Blocks are passed on, and never compared.
  public record Sent(int task, byte[] block) {}

  private static final int BYTES_OF_AN_ENTRY = 48;

  private final SpillRoom room;
  private final List<Sent> held = new ArrayList<>();
  private long heldBytes;
  private final SpillFile file;

  /** Starts with nothing. */
  public BlockSpool(SpillRoom room) {
    this.room = room;
    file = new SpillFile(room.folder());
  }

  @Override
  public void emit(int task, byte[] block) {
    held.add(new Sent(task, block));
    heldBytes += BYTES_OF_AN_ENTRY + block.length;
    if (heldBytes > room.bytes() / 4) {
      spill();
    }
  }

  private void spill() {
    held.forEach(sent -> file.nextEntry().number(sent.task()).bytes(sent.block()));
    file.flush();
    held.clear();
    heldBytes = 0;
  }

  @Override
  public Iterator<Sent> iterator() {
    return new Iterator<>() {
      private final Iterator<Sent> last = held.iterator();
      private final SpillFile.Entries first = file.new Entries(0);

      @Override
      public boolean hasNext() {
        return first.hasMore() || last.hasNext();
      }

      @Override
      public Sent next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return first.hasMore() ? new Sent(first.page.integer(), first.page.bytes()) : last.next();
      }
    };
  }

  @Override
  public void close() throws IOException {
    held.clear();
    file.close();
  }
}
