package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.ring.RingMethod.LevelCounter;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.OrderCount;
import org.ringcensus.ring.internal.census.RingFilter;

/** Counts the rings of any order, by any method, from the counts of its prime powers. */
final class RingCounter implements Counter<RingTotals> {
  private final RingPlan plan;
  private final LevelCounter levels;
  private final RingFilter filter;
  private final RingEstimates estimates;

  RingCounter(RingPlan plan, LevelCounter levels, RingFilter filter, Scheduler scheduler) {
    this.plan = plan;
    this.levels = levels;
    this.filter = filter;
    estimates = new RingEstimates(plan, scheduler);
  }

  @Override
  public void requireWithinLimits(int order) {
    List<RingPlan> choices = RingMethods.ALL.stream().map(RingMethod::plan).toList();
    RingLimits.require(plan, order, filter, choices);
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) {
    return estimates.of(order, filter, allowance);
  }

  @Override
  public RingTotals count(int order) throws IOException {
    List<LevelCount> parts = new ArrayList<>();
    for (Level level : Level.partsOf(order, filter)) {
      parts.add(levels.count(level));
    }
    return RingTotals.of(new OrderCount(parts), plan.tellsLayers());
  }
}
