package org.ringcensus.internal.plan.ring;

import java.util.Optional;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.Reach;

/** The limits and the cost of one method of counting the rings of a prime-power order. */
public interface RingPlan {
  /** Returns the method's name, and the levels that it takes without a look at their cost. */
  Reach reach();

  /** Says at once why the method cannot take a level at any cost, if it cannot. */
  Optional<String> obstacle(Level level);

  /** Returns whether the method's counts are split by the number of layers. */
  default boolean tellsLayers() {
    return false;
  }

  /** Returns, at once, whether a level takes a few seconds at most, so that Spark would not pay. */
  boolean isQuick(Level level);

  /** Sizes a level that has no obstacle, on this thread. */
  LevelCost cost(Level level, int cores, Allowance allowance);
}
