package org.ringcensus.internal.census.nearring;

import java.util.List;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.CountingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** The formula, which counts near-rings without listing them. */
final class NearRingFormulaMethod implements CountingMethod<NearRingFilter, NearRingTotals> {
  @Override
  public String label() {
    return FormulaCounter.PLAN.label();
  }

  @Override
  public String description() {
    return "counts without listing";
  }

  @Override
  public List<String> limits() {
    return List.of("n up to " + FormulaCounter.PLAN.maxOrder());
  }

  @Override
  public Counter<NearRingTotals> counter(NearRingFilter filter, Scheduler scheduler) {
    return new FormulaCounter(filter, scheduler);
  }
}
