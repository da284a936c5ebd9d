package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.util.List;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** Counts near-rings by going through them, and certifies the count by the formula. */
final class ListingCounter implements Counter<NearRingTotals> {
  private final ListingPlan plan;

  private final FormulaCounter formula;

  ListingCounter(ListingPlan plan, NearRingFilter filter, Scheduler scheduler) {
    this.plan = plan;

    formula = new FormulaCounter(filter, scheduler);
  }

  @Override
  public void requireWithinLimits(int order) throws IOException {
    formula.requireListable(plan, order);
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) throws IOException {
    Estimate time = formula.time(plan, order, formula.seconds(plan, order, allowance));
    return formula.canCount(order, allowance)
        ? NearRingSizes.estimate(
            time.shards(), formula.rows(order), time.quick(), 0, time.searchSeconds())
        : time;
  }

  @Override
  public NearRingTotals count(int order) throws IOException {
    List<byte[]> reports = formula.reports(plan, order);
    return NearRingTotals.of(
        order, NearRingTally.certify(order, reports, formula.onThreads(order)));
  }
}
