package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.cost.internal.Allowance;

/**
 * Counts orders by one method and under one set of filters. It need not list anything.
 *
 * @param <C> the counts of one order
 */
public interface Counter<C> extends Sizing {
  /**
   * Guesses at once, with no sample, the seconds of one core for an order that is within the
   * limits. It only chooses between methods. One that makes no guess is taken only when no other
   * can count.
   */
  default double roughSeconds(int order) {
    return Double.POSITIVE_INFINITY;
  }

  /** Sizes an order for a dry run, which may spend longer to tell the rows too. */
  default Estimate forecast(int order, Allowance allowance) throws IOException {
    return estimate(order, allowance);
  }

  /**
   * Counts an order that is within the limits.
   *
   * @throws CertificateException if a check of the count fails
   */
  C count(int order) throws IOException;

  /**
   * Checks all of some orders first, and then gives the counts of each as soon as they are known.
   */
  default void countAll(List<Integer> orders, Admission admission, Consumer<C> results)
      throws IOException {
    requireWithinLimits(orders);
    admission.admit(this, orders, false);
    for (int order : orders) {
      results.accept(count(order));
    }
  }
}
