package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.Optional;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.plan.KeyRanges;
import org.ringcensus.internal.plan.ring.RingKeys;
import org.ringcensus.internal.plan.ring.RingTallies;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.RingTally;

/**
 * The rings of a prime-power order, certified complete. Their keys stay with the engine, and the
 * driver sees only counts.
 *
 * @param buckets the rings as {@link RingKeys}; equal keys share a bucket, and may be repeated in
 *     it
 * @param ranges those of the buckets, unless a key's hash chooses its bucket
 * @param mostAutomorphisms the largest |Aut R|
 */
record ListedLevel(
    LevelCount count, Blocks buckets, Optional<KeyRanges> ranges, long mostAutomorphisms) {
  /** Counts the rings in some buckets, and certifies them against the sum over their parents. */
  static ListedLevel certify(
      Engine engine, Level level, Blocks buckets, Optional<KeyRanges> ranges, Fraction overParents)
      throws IOException {
    RingTally tally =
        RingTallies.sum(
            engine.collect(RingTasks.label(level, "counting"), buckets, new RingTasks.Tally()));
    return new ListedLevel(
        tally.certify(level, overParents), buckets, ranges, tally.mostAutomorphisms());
  }

  /** Returns the same rings in other buckets, which their hashes have chosen. */
  ListedLevel in(Blocks hashed) {
    return new ListedLevel(count, hashed, Optional.empty(), mostAutomorphisms);
  }

  Level level() {
    return count.level();
  }

  long classes() {
    return count.classes().longValueExact();
  }
}
