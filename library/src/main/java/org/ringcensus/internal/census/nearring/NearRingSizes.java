package org.ringcensus.internal.census.nearring;

import java.math.BigInteger;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.plan.ShardCounts;

/** The size of a table of near-rings, from its rows. The figures are rough, and for n near 29. */
final class NearRingSizes {
  /** So many rows make a file of up to 128 MB, and as keys they sort in a few runs. */
  private static final int ROWS_PER_FILE = 1 << 24;

  private static final int SHARDS_PER_CORE = 5;

  /** A crash loses about so much work on each core. */
  private static final double SHARD_SECONDS = 10;

  private static final double FILE_BYTES = 3_000;
  private static final double ROW_BYTES = 5;

  private NearRingSizes() {}

  /** Returns the estimate for a known number of rows, each with so many bytes of checkpoints. */
  static Estimate estimate(
      int shards, BigInteger rows, boolean quick, int workBytes, double seconds) {
    double size = rows.doubleValue();
    return new Estimate(
        shards,
        rows,
        true,
        quick,
        FILE_BYTES + ROW_BYTES * size,
        workBytes * size,
        seconds,
        Costs.CYCLIC_ROW * size,
        false);
  }

  /**
   * Returns the shards for writing. Small files would have to be joined, so there are fewer than
   * for counting.
   */
  static int shards(double searchSeconds, double rows, int cores) {
    double seconds = searchSeconds + Costs.CYCLIC_ROW * rows;
    int forCores = Math.min(ShardCounts.forWork(seconds / 16, cores), SHARDS_PER_CORE * cores);
    return (int) Math.max(forCores, Math.min(ShardCounts.MAX, seconds / SHARD_SECONDS));
  }

  /** Returns the number of files for rows that are sorted out before they are written. */
  static long buckets(double rows) {
    return 1 + (long) (2 * rows / ROWS_PER_FILE);
  }
}
