package org.ringcensus.internal.plan;

import org.ringcensus.InvalidInputException;

/** The numbers of shards that a plan takes. */
public final class ShardCounts {
  /** The most shards that one order may have. */
  public static final int MAX = 100_000;

  private ShardCounts() {}

  /** Throws unless an order may have so many shards. */
  public static void requireValid(int count) {
    if (count < 1 || count > MAX) {
      throw new InvalidInputException("--shards is from 1 to " + MAX + ", not " + count);
    }
  }
}
