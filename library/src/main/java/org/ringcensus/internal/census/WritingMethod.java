package org.ringcensus.internal.census;

import org.ringcensus.internal.job.Scheduler;

/** A method that meets every ring or near-ring, so that it can write them too. */
public interface WritingMethod<F, C> extends CountingMethod<F, C> {
  /** Prepares to write, or to verify. */
  Lister<C> lister(F filters, Scheduler scheduler);
}
