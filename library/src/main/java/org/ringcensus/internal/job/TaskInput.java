package org.ringcensus.internal.job;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ringcensus.internal.plan.SortedKeys;
import org.ringcensus.internal.plan.SpillRoom;

/**
 * What an engine gives to one task.
 *
 * @param blocks in no fixed order; they can be gone through once
 * @param spilledRuns counts the sorted runs that did not fit the room
 */
public record TaskInput(
    int index, Iterable<byte[]> blocks, SpillRoom room, AtomicInteger spilledRuns) {
  /** Takes the blocks for keys, and gives one of each to a consumer, in rising order. */
  public void forEachKey(Consumer<byte[]> keys) throws IOException {
    spilledRuns.addAndGet(SortedKeys.forEach(blocks, room, keys));
  }
}
