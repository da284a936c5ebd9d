package org.ringcensus.internal.census.ring;

import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;

/** A method that lists rings, one prime power after another, in a {@link Tower}. */
record TowerMethod(RingSearchPlan plan, String description)
    implements RingMethod, WritingMethod<RingFilter, RingTotals> {
  @Override
  public boolean isResumable() {
    return false;
  }

  @Override
  public LevelCounter levels(Scheduler scheduler) {
    Towers towers = new Towers(plan, scheduler);
    return level -> towers.count(level, StoredOrders.NONE);
  }

  @Override
  public Lister<RingTotals> lister(RingFilter filter, Scheduler scheduler) {
    return new RingLister(plan, filter, scheduler);
  }
}
