package org.ringcensus.internal.census.ring;

import java.io.IOException;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.RingFilter;

/** A method that lists rings, one prime power after another, in a {@link Tower}. */
record TowerMethod(RingSearchPlan plan, String description)
    implements RingMethod, WritingMethod<RingFilter, RingTotals> {
  @Override
  public boolean isResumable() {
    return false;
  }

  @Override
  public Counter<RingTotals> counter(RingFilter filter, Scheduler scheduler) {
    Towers towers = new Towers(plan, scheduler);
    RingEstimates estimates = new RingEstimates(plan, scheduler);
    return new RingCounter(plan, filter) {
      /** A sample would take as long as a quick search itself. */
      @Override
      public Estimate estimate(int order, Allowance allowance) {
        boolean quick = Level.partsOf(order, filter).stream().allMatch(plan::isQuick);
        return quick ? Estimate.ofCount(0, scheduler) : forecast(order, allowance);
      }

      @Override
      public Estimate forecast(int order, Allowance allowance) {
        return estimates.of(order, filter, allowance);
      }

      @Override
      LevelCount count(Level level) throws IOException {
        return towers.count(level, StoredOrders.NONE);
      }
    };
  }

  @Override
  public Lister<RingTotals> lister(RingFilter filter, Scheduler scheduler) {
    return new RingLister(plan, filter, scheduler);
  }
}
