package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.plan.ring.RingPlan;
import org.ringcensus.ring.RingCount;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.OrderCount;
import org.ringcensus.ring.internal.census.RingFilter;

/** Counts the rings of any order, by any method, from the counts of its prime powers. */
abstract class RingCounter implements Counter<RingCount> {
  final RingFilter filter;
  private final RingPlan plan;

  RingCounter(RingPlan plan, RingFilter filter) {
    this.plan = plan;
    this.filter = filter;
  }

  abstract LevelCount count(Level level) throws IOException;

  @Override
  public void requireWithinLimits(int order) {
    RingLimits.require(plan, order, filter, RingMethods.PLANS);
  }

  @Override
  public RingCount count(int order) throws IOException {
    List<LevelCount> parts = new ArrayList<>();
    for (Level level : Level.partsOf(order, filter)) {
      parts.add(count(level));
    }
    return new OrderCount(parts).totals(plan.tellsLayers());
  }
}
