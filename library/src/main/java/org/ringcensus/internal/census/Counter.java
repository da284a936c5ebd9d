package org.ringcensus.internal.census;

import java.io.IOException;
import org.ringcensus.arithmetic.internal.CertificateException;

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

  /**
   * Counts an order that is within the limits.
   *
   * @throws CertificateException if a check of the count fails
   */
  C count(int order) throws IOException;
}
