package org.ringcensus.internal.census;

import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.job.Scheduler;

/**
 * One value of {@code --method}. It keeps no state: its counters and listers hold that of one run.
 *
 * @param description a few words for the help, which follow the name
 * @param resumable whether its counts run as {@code ShardedCounts}, so that they can be resumed
 * @param lister is there if the method meets every ring or near-ring, so that it can list them
 * @param <F> the filters of a request
 * @param <C> the counts of one order
 */
public record Method<F, C>(
    String label,
    String description,
    boolean resumable,
    BiFunction<F, Scheduler, Counter<C>> counter,
    @Nullable BiFunction<F, Scheduler, Lister<C>> lister) {
  /** Prepares to list, or to verify. */
  public Lister<C> lister(F filters, Scheduler scheduler) {
    return Objects.requireNonNull(lister).apply(filters, scheduler);
  }
}
