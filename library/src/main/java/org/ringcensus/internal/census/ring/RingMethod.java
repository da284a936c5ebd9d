package org.ringcensus.internal.census.ring;

import org.ringcensus.internal.census.CountingMethod;
import org.ringcensus.internal.plan.ring.RingPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * A method of counting rings. It deals with prime powers only; their products and the refusals
 * follow from its plan. {@link RingMethods} lists the methods.
 */
interface RingMethod extends CountingMethod<RingFilter, RingTotals> {

  /** Returns the method's name, limits and cost. */
  RingPlan plan();

  @Override
  default String label() {
    return plan().label();
  }
}
