package org.ringcensus.internal.census.ring;

import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingFormulaPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;

/** The method that counts rings without listing them. */
record RingFormulaMethod(RingFormulaPlan plan) implements RingMethod {
  @Override
  public String description() {
    return "counts by Burnside's lemma, layer by layer, and lists nothing";
  }

  @Override
  public Counter<RingTotals> counter(RingFilter filter, Scheduler scheduler) {
    return new RingFormulaCounter(filter, scheduler);
  }
}
