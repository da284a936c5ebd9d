package org.ringcensus.nearring.internal.cyclic;

import java.math.BigInteger;

/** Adds up the near-rings that one thread meets, in machine integers. */
public final class NearRingCounter {
  // Each has the count for π(0) = 0, and then that for π(0) ≠ 0.
  private final long[] maps = new long[2];
  private final long[] classes = new long[2];

  /** Counts some more maps π, and some more classes. */
  public void add(boolean zeroSymmetric, long mapCount, int classCount) {
    int kind = zeroSymmetric ? 0 : 1;
    maps[kind] = Math.addExact(maps[kind], mapCount);
    classes[kind] += classCount;
  }

  /** Returns the counts so far. */
  public NearRingCounts counts() {
    return counts(0).plus(counts(1));
  }

  private NearRingCounts counts(int kind) {
    return NearRingCounts.of(
        BigInteger.valueOf(maps[kind]), BigInteger.valueOf(classes[kind]), kind == 0);
  }
}
