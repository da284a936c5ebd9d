package org.ringcensus.internal.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.ringcensus.internal.cli.Cli;

/**
 * For {@code scripts/bench}: runs a command, and prints the most bytes that were live in the heap.
 * It forces full collections, since a young one leaves the old garbage to be counted too.
 */
public final class LiveHeap {
  private static final int PAUSE_MILLIS = 150;

  private LiveHeap() {}

  public static void main(String[] args) {
    AtomicLong most = new AtomicLong();
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    sampler.scheduleWithFixedDelay(
        () -> most.accumulateAndGet(live(), Math::max), 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    Cli run = Cli.run((Object[]) args);
    System.err.print(run.err());
    System.out.println(most.get());
    System.exit(run.status());
  }

  private static long live() {
    System.gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      bytes += pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage().getUsed() : 0;
    }
    return bytes;
  }
}
