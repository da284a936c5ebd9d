package org.ringcensus.internal.plan.ring;

import java.io.Serializable;
import java.util.Optional;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.ring.internal.census.Classifier;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.extension.Parent;
import org.ringcensus.ring.internal.census.extension.SweepLimits;

/**
 * The plan of a method that lists rings. Its shards together meet every class of a level, some more
 * than once, and what a shard meets depends only on the level and the number of shards.
 */
public interface RingSearchPlan extends RingPlan, Serializable {
  /** Returns how many shards a level gets when the user has not said, from its smaller rings. */
  int shards(Level level, long parents, int cores);

  /** Sizes a level that has no obstacle, on this thread. */
  LevelCost cost(Level level, Allowance allowance);

  /** Sends the shards what they need to know of the smaller rings, one at a time. */
  @FunctionalInterface
  interface ParentDealer {
    /**
     * Returns how many rings the shards will build from a parent.
     *
     * @param first the shard to begin with
     */
    long deal(Parent parent, int first);
  }

  /** Returns the dealer for one task. */
  ParentDealer dealer(Level level, int shards, Emitter out);

  /** Offers the rings of one shard, which has been dealt some blocks. */
  void search(Level level, int shard, int shards, Iterable<byte[]> dealt, Classifier classifier);

  /** Offers one in so many of the rings that were dealt to a shard. */
  default void sample(Iterable<byte[]> dealt, long stride, Classifier classifier) {}

  /**
   * Makes any check that this method allows besides the certificate.
   *
   * @param forms how many canonical forms the shards computed
   * @throws CertificateException if it fails
   */
  default void check(LevelCount count, long forms) {}

  /** Every listing sweeps or counts the tails of its parents, for the certificate. */
  @Override
  default Optional<String> obstacle(Level level) {
    return SweepLimits.obstacle(level);
  }
}
