package org.ringcensus.internal.plan.nearring;

import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

/** The numbers of shards that a near-ring plan takes. */
final class ShardCounts {
  static final int MAX = 100_000;

  private ShardCounts() {}

  static void requireValid(int count) {
    if (count < 1) {
      throw new InvalidInputException("the number of shards is at least 1, not " + count);
    }
    if (count > MAX) {
      throw new LimitExceededException(
          "near-rings of one order take at most " + MAX + " shards, not " + count);
    }
  }
}
