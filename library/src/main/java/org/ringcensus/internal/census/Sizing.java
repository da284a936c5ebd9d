package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.List;
import org.ringcensus.cost.internal.Allowance;

/** What is known of a request before it runs. No answer needs Spark. */
public interface Sizing {
  /**
   * Throws at once if the method cannot represent an order, however long it were to run. What is
   * merely too long is for {@link Admission} to refuse.
   */
  default void requireWithinLimits(int order) throws IOException {}

  /** Throws for the first of some orders that is past the limits. */
  default void requireWithinLimits(List<Integer> orders) throws IOException {
    for (int order : orders) {
      requireWithinLimits(order);
    }
  }

  /**
   * Sizes an order that is within the limits. A method that is told to stop gives a lower bound,
   * and must not remember it in place of the estimate.
   */
  Estimate estimate(int order, Allowance allowance) throws IOException;

  /** Sizes an order for a dry run, which may spend longer to tell the rows too. */
  default Estimate forecast(int order, Allowance allowance) throws IOException {
    return estimate(order, allowance);
  }
}
