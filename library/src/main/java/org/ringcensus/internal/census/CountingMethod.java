package org.ringcensus.internal.census;

import java.util.List;
import org.ringcensus.internal.job.Scheduler;

/**
 * One value of {@code --method}. It keeps no state: a {@link Counter} holds that of one command.
 *
 * @param <F> the filters of a request
 * @param <C> the counts of one order
 */
public interface CountingMethod<F, C> {
  /** Returns the method's name, in lower case. */
  String label();

  /** Returns a few words for the help, which follow the name. */
  String description();

  /** Returns lines for the help, worked out from the limits that are enforced. */
  default List<String> limits() {
    return List.of();
  }

  /** Returns whether its counts run as {@code ShardedCounts}, so that they can be resumed. */
  default boolean isResumable() {
    return true;
  }

  /** Prepares to count. */
  Counter<C> counter(F filters, Scheduler scheduler);
}
