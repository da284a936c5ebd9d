package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.List;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.CountingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * A method of counting rings. It deals with prime powers only; their products, the refusals and the
 * help follow from its plan. {@link RingMethods} lists the methods.
 */
interface RingMethod extends CountingMethod<RingFilter, RingTotals> {
  /** Counts prime powers for one command, and may remember them. */
  @FunctionalInterface
  interface LevelCounter {
    LevelCount count(Level level) throws IOException;
  }

  /** Returns the method's name, limits and cost. */
  RingPlan plan();

  /** Prepares to count prime powers. */
  LevelCounter levels(Scheduler scheduler);

  @Override
  default String label() {
    return plan().reach().method();
  }

  @Override
  default List<String> limits() {
    return RingLimits.describe(plan().reach());
  }

  @Override
  default Counter<RingTotals> counter(RingFilter filter, Scheduler scheduler) {
    return new RingCounter(plan(), levels(scheduler), filter, scheduler);
  }
}
